"""Ghosh, Kar & Legovic (2014): MSY under Allee effects and predator-prey cycles."""
