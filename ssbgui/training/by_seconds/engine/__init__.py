"""The compiled look-ahead. Import it only after `compiled.cache.load`."""
