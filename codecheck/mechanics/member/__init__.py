"""A member: its loads, their combinations, the stations along it and its deflected shape."""
