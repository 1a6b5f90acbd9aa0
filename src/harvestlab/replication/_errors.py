"""A fault that a trial on a few replicates must not take as final."""

from harvestlab._errors import InputError


class MissingRowsError(InputError):
    """A paper's code asked for rows that are not there. More replicates might supply them."""
