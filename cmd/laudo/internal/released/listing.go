package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// listing gives the traits of each name: the type of a flag, say, or the values
// that a key accepts. A later version may add names and traits, but not drop them.
type listing map[string][]string

// caveat starts a trait that works the other way round, such as "may be left
// out": a later version may drop it, but not add it to a released name.
const caveat = "?"

func (l listing) add(name string, traits ...string) {
	l[name] = slices.Compact(slices.Sorted(slices.Values(append(l[name], traits...))))
}

// String writes a line for each name, with tabs before its traits.
func (l listing) String() string {
	var b strings.Builder
	for _, name := range slices.Sorted(maps.Keys(l)) {
		b.WriteString(strings.Join(append([]string{name}, l[name]...), "\t") + "\n")
	}
	return b.String()
}

func parseListing(text string) listing {
	l := listing{}
	for line := range strings.Lines(text) {
		cells := strings.Split(strings.TrimRight(line, "\r\n"), "\t")
		l.add(cells[0], cells[1:]...)
	}
	return l
}

// brokenBy returns each promise of l that a later listing does not keep.
func (l listing) brokenBy(later listing) []string {
	var broken []string
	for _, name := range slices.Sorted(maps.Keys(l)) {
		traits, ok := later[name]
		if !ok {
			broken = append(broken, name+": removed")
			continue
		}
		for _, trait := range l[name] {
			if !strings.HasPrefix(trait, caveat) && !slices.Contains(traits, trait) {
				broken = append(broken, fmt.Sprintf("%s: lost %s; it has %v", name, trait, traits))
			}
		}
		for _, trait := range traits {
			if strings.HasPrefix(trait, caveat) && !slices.Contains(l[name], trait) {
				broken = append(broken, name+": gained "+trait)
			}
		}
	}
	return broken
}
