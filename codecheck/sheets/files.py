"""The former home of `model.files`."""

from ..model.files import FilePath, write_whole

__all__ = ["FilePath", "write_whole"]
