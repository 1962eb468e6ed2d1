package main

import (
	"encoding/json"
	"fmt"
	"strings"
)

// schema is the part of a JSON Schema that says what a case file may hold.
type schema struct {
	Ref        string `json:"$ref"`
	Type       []string
	Enum       []string
	AnyOf      []*schema
	Items      *schema
	Required   []string
	Properties map[string]*schema
	Patterns   map[string]*schema `json:"patternProperties"`
}

// listSchema lists the keys of a case file. The schema comes from the table of keys that the reader uses.
func listSchema(p *program) (listing, error) {
	out, err := p.run("esquema")
	if err != nil {
		return nil, err
	}
	return parseSchema(out)
}

func parseSchema(text []byte) (listing, error) {
	var root schema
	if err := json.Unmarshal(text, &root); err != nil {
		return nil, err
	}
	l := listing{}
	return l, l.addSchema("$", &root, &root)
}

func (l listing) addSchema(path string, s, root *schema) error {
	if s.Ref != "" {
		target := root
		for _, name := range strings.Split(s.Ref, "/properties/")[1:] {
			if target != nil {
				target = target.Properties[name]
			}
		}
		if target == nil || target == root {
			return fmt.Errorf("%s: cannot follow the reference %s", path, s.Ref)
		}
		s = target
	}
	l.add(path, s.Type...)
	for _, word := range s.Enum {
		l.add(path, "="+word)
	}
	for _, key := range s.Required {
		l.add(path, caveat+"needs "+key)
	}
	inner := map[*schema]string{}
	for _, shape := range s.AnyOf {
		inner[shape] = path
	}
	for key, value := range s.Properties {
		inner[value] = path + "." + key
	}
	for _, value := range s.Patterns {
		inner[value] = path + ".*"
	}
	if s.Items != nil {
		inner[s.Items] = path + "[]"
	}
	for value, valuePath := range inner {
		if err := l.addSchema(valuePath, value, root); err != nil {
			return err
		}
	}
	return nil
}
