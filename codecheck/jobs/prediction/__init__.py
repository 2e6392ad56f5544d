"""Capacity by one model at mean values, and the load that it means in a laboratory test."""
