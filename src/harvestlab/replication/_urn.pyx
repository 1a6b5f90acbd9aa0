"""Pólya's urn, driven by uniform numbers. The caller checks the shapes."""

from libc.stdint cimport int64_t


def draw(
    const int64_t[::1] ends,  # kind: how many balls are of this kind or an earlier one
    const int64_t[::1] guide,  # the kind at each of some evenly spaced balls, to start a search
    const double[:, ::1] uniform,  # experiment, draw
    int64_t[::1] added,  # scratch, one for each draw
    double[:, ::1] counts,  # out, zeroed: experiment, kind
):
    """Each ball drawn goes back with one more of its kind."""
    cdef Py_ssize_t experiment, turn
    cdef int64_t ball, kind, balls = ends[ends.shape[0] - 1]
    cdef int64_t spacing = (balls + guide.shape[0] - 1) // guide.shape[0]
    with nogil:
        for experiment in range(uniform.shape[0]):
            for turn in range(uniform.shape[1]):
                ball = <int64_t>(uniform[experiment, turn] * (balls + turn))
                if ball >= balls:
                    kind = added[ball - balls]
                else:
                    kind = guide[ball if spacing == 1 else ball // spacing]
                    while ends[kind] <= ball:
                        kind += 1
                added[turn] = kind
                counts[experiment, kind] += 1
