"""Published models and material laws that no design code has adopted."""
