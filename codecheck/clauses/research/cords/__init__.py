"""Steel cords in a geopolymer matrix."""
