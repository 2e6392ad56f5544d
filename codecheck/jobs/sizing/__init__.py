"""Designs: the least strengthening, or the least bars and stirrups, that pass a code's checks."""
