"""Hybrid composite plates: carbon laminates in a plate of strain-hardening mortar (SHCC)."""
