"""A section: its geometry and reinforcement, and its elastic and ultimate states."""
