//go:build !unix

package main

import (
	"math"
	"os"
)

// peakMegabytes is not known here, and its targets show as not met.
func peakMegabytes(*os.ProcessState) float64 { return math.NaN() }
