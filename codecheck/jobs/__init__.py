"""What the commands do with the clauses: assessment, prediction, analysis, sizing and evidence."""
