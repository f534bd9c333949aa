"""Greeks, vegas and scenarios, which need both the calibration's dual and a pricer."""
