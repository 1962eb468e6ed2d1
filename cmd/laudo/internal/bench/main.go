// Command bench measures laudo against its targets of speed and memory.
package main

import (
	"flag"
	"os"

	"laudo/cmd/laudo/internal/bench/unit"
)

func main() {
	flag.Bool("case", false, "print the unit case and stop")
	flag.Parse()
	_, _ = os.Stdout.Write(unit.Unit.YAML())
}
