"""The least strengthening that passes a code's checks."""
