package main

import (
	"path/filepath"
	"strings"
)

// listCommands lists the commands and flags, and the samples that laudo novo writes.
func listCommands(p *program) (listing, error) {
	cmd := p.command(p.scratch)
	cmd.Env = append(cmd.Env, "LAUDO_LIST_COMMANDS=1")
	out, err := output(cmd)
	if err != nil {
		return nil, err
	}
	l := parseListing(string(out))
	dir, err := p.newDir()
	if err != nil {
		return nil, err
	}
	for _, sample := range p.cases(samplesDir) {
		name := strings.TrimSuffix(filepath.Base(sample), ".yaml")
		if p.command(dir, "novo", name).Run() == nil {
			l.add("laudo novo " + name)
		}
	}
	return l, nil
}
