"""Zhang, Chen & Ren (2016): how long a depleted stock takes to recover under a closure."""
