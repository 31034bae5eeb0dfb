"""Writes the models of other libraries as files. A library is imported only for its own models."""
