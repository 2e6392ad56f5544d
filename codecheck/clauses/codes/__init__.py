"""The design codes, each assembled from the documents that it combines."""
