package main

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// fieldsFile lists the fields that a template can use. A test in report keeps it true.
const fieldsFile = "CAMPOS.txt"

// parseFields gives the type of each field of each type.
func parseFields(text string) map[string]map[string]string {
	types := map[string]map[string]string{}
	var heading string
	for line := range strings.Lines(text) {
		words := strings.Fields(line)
		switch {
		case len(words) == 1:
			heading = words[0]
			types[heading] = map[string]string{}
		case len(words) > 1 && heading != "" && strings.HasPrefix(line, " "):
			types[heading][words[0]] = strings.Join(words[1:], " ")
		}
	}
	return types
}

// brokenFields walks two lists of fields side by side from Caso. A template
// never names a type, so one may be renamed or split if it keeps its fields.
func brokenFields(releasedText, laterText string) []string {
	released, later := parseFields(releasedText), parseFields(laterText)
	type step struct{ path, was, is string }
	queue, seen := []step{{"Caso", "Caso", "Caso"}}, map[[2]string]bool{}
	var broken []string
	for i := 0; i < len(queue); i++ {
		s := queue[i]
		was, wasList := strings.CutPrefix(s.was, "lista de ")
		is, isList := strings.CutPrefix(s.is, "lista de ")
		switch {
		case s.is == "":
			broken = append(broken, s.path+": removed")
		case wasList != isList, was != is && (released[was] == nil || later[is] == nil):
			broken = append(broken, fmt.Sprintf("%s: changed from %s to %s", s.path, s.was, s.is))
		case !seen[[2]string{was, is}]:
			seen[[2]string{was, is}] = true
			for _, name := range slices.Sorted(maps.Keys(released[was])) {
				queue = append(queue, step{s.path + "." + name, released[was][name], later[is][name]})
			}
		}
	}
	return broken
}
