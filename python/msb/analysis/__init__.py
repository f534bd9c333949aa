"""What a calibrated model implies beside its prior, and an independent check of its fit."""
