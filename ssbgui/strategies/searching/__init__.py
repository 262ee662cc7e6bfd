"""What drives the kernels for the search strategy. It needs numba, so it is imported only on use."""
