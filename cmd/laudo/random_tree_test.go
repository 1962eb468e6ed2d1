package main

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/shopspring/decimal"

	"laudo/engine/calendar"
)

// node is a case file, or a part of one, that a test can draw, change and write as YAML.
// A nil node is a key that is absent.
type node struct {
	key, text string
	children  []*node
	isList    bool
}

func scalar(text string) *node { return &node{text: text} }

func listOf(items ...*node) *node { return &node{children: items, isList: true} }

// mapping takes each key followed by its text.
func mapping(pairs ...string) *node {
	n := &node{}
	for pair := range slices.Chunk(pairs, 2) {
		n.set(pair[0], pair[1])
	}
	return n
}

func (n *node) items() []*node {
	if n == nil {
		return nil
	}
	return n.children
}

// at follows a dotted path.
func (n *node) at(path string) *node {
	for key := range strings.SplitSeq(path, ".") {
		i := slices.IndexFunc(n.items(), func(child *node) bool { return child.key == key })
		if i < 0 {
			return nil
		}
		n = n.children[i]
	}
	return n
}

func (n *node) has(path string) bool { return n.at(path) != nil }

func (n *node) get(path string) string {
	if found := n.at(path); found != nil {
		return found.text
	}
	return ""
}

func (n *node) whole(path string) int {
	i, _ := strconv.Atoi(n.get(path)) // an absent key is zero
	return i
}

func (n *node) amount(path string) decimal.Decimal {
	d, _ := decimal.NewFromString(n.get(path)) // an absent key is zero
	return d
}

// percent reads a rate such as 2.5% a.m. as a fraction, whatever its period.
func (n *node) percent(path string) decimal.Decimal {
	figure, _, _ := strings.Cut(n.get(path), "%")
	d, _ := decimal.NewFromString(figure) // a word is no rate
	return d.Shift(-2)
}

func (n *node) date(path string) calendar.Date { return isoDate(n.get(path)) }

// isoDate is zero when the text is no date.
func isoDate(text string) calendar.Date {
	day, err := time.Parse(time.DateOnly, text)
	if err != nil {
		return 0
	}
	return calendar.NewDate(day.Year(), int(day.Month()), day.Day())
}

func (n *node) set(path, text string) { n.put(path, scalar(text)) }

// put makes the mappings that the path lacks, and replaces what it ends at.
func (n *node) put(path string, value *node) {
	key, rest, deeper := strings.Cut(path, ".")
	child := n.at(key)
	if child == nil {
		child = &node{key: key}
		n.text, n.children = "", append(n.children, child)
	}
	if deeper {
		child.put(rest, value)
		return
	}
	*child = *value.clone()
	child.key = key
}

// add appends to the list at a path.
func (n *node) add(path string, item *node) {
	if !n.has(path) {
		n.put(path, listOf())
	}
	list := n.at(path)
	list.children = append(list.children, item)
}

// drop removes keys from wherever they are.
func (n *node) drop(keys ...string) {
	n.walk(func(m *node) {
		m.children = slices.DeleteFunc(m.children, func(child *node) bool { return slices.Contains(keys, child.key) })
	})
}

func (n *node) walk(visit func(*node)) {
	visit(n)
	for _, child := range n.children {
		child.walk(visit)
	}
}

func (n *node) clone() *node {
	c := *n
	c.children = make([]*node, len(n.children))
	for i, child := range n.children {
		c.children[i] = child.clone()
	}
	return &c
}

// String writes YAML: the first two levels and their lists an item a line, and the rest in line.
func (n *node) String() string {
	var b strings.Builder
	n.write(&b, "")
	return b.String()
}

func (n *node) write(b *strings.Builder, indent string) {
	for _, child := range n.children {
		switch {
		case n.isList:
			b.WriteString(indent + "- " + child.inline() + "\n")
		case len(child.children) > 0 && (indent == "" || child.isList):
			b.WriteString(indent + child.key + ":\n")
			child.write(b, indent+"  ")
		default:
			b.WriteString(indent + child.key + ": " + child.inline() + "\n")
		}
	}
}

func (n *node) inline() string {
	parts := make([]string, len(n.children))
	for i, child := range n.children {
		parts[i] = child.inline()
		if !n.isList {
			parts[i] = child.key + ": " + parts[i]
		}
	}
	switch {
	case n.text != "":
		return n.text
	case n.isList:
		return "[" + strings.Join(parts, ", ") + "]"
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

// shrink takes away every key and item without which the case still fails.
func shrink(c *node, fails func(*node) bool) *node {
	c = c.clone()
	for before := ""; before != c.String(); {
		before = c.String()
		c.walk(func(n *node) {
			if n.key == "valores" {
				return // a series is kept whole, or not at all
			}
			for i := len(n.children) - 1; i >= 0; i-- {
				all := n.children
				n.children = slices.Concat(all[:i], all[i+1:])
				if !fails(c) {
					n.children = all
				}
			}
		})
	}
	return c
}
