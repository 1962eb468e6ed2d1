package edit

import (
	"errors"
	"slices"
	"strings"

	"laudo/cases/internal/tree"
)

// ErrMalformed is a tree that Parse and a form's changes could not have given.
var ErrMalformed = errors.New("o formulário enviado não descreve um caso")

const maxDepth = 40 // the case file's 32, and room for short forms

// Rewrite returns the file that data becomes when its tree is root. If nothing
// differs, that is data itself. Where lines cannot be replaced one by one, as when
// an alias repeats a changed value, the file is written anew and loses its comments.
func Rewrite(data []byte, root *Node) ([]byte, error) {
	room := 2 * MaxNodes
	raw := parse(data)
	if raw == nil || !wellFormed(root, maxDepth, &room) || root.Kind != Mapping {
		return nil, ErrMalformed
	}
	root = shorten(root)
	if same(raw, root) {
		return data, nil
	}
	text, _ := Source(data)
	f := file(strings.Split("\n"+strings.TrimRight(text, "\n"), "\n"))
	lines, ok := f.block(raw, root, 1, len(f))
	if back := parse(join(lines)); ok && back != nil && same(back, root) {
		return join(lines), nil
	}
	anew := join(writeChildren(root))
	if ok && parse(anew) == nil && parse(join(lines)) == nil {
		return join(lines), nil // the tree itself is at fault, as with a name typed twice
	}
	return anew, nil
}

func join(lines []string) []byte { return []byte(strings.Join(lines, "\n") + "\n") }

func wellFormed(n *Node, depth int, room *int) bool {
	*room--
	if n == nil || depth == 0 || *room < 0 || !slices.Contains([]Kind{Text, List, Mapping}, n.Kind) {
		return false
	}
	return !slices.ContainsFunc(n.Children, func(child *Node) bool { return !wellFormed(child, depth-1, room) })
}

// file is a case file's lines, counted from 1.
type file []string

// entry is a field or an item in the file. Its lines are the comments above it,
// from top, then its own, from start up to end.
type entry struct {
	key             string
	value           *tree.Node
	line            int // as the tree has it
	top, start, end int
}

// block returns the lines from one up to another, which hold raw, changed to hold n.
// It fails unless both are of one kind and raw has one entry a line.
func (f file) block(raw *tree.Node, n *Node, from, to int) ([]string, bool) {
	entries, margin, ok := f.entries(raw, from, to)
	if !ok || len(n.Children) == 0 || (raw.Kind == tree.List) != (n.Kind == List) || n.Kind == Text {
		return nil, false
	}
	if n.Kind == Mapping {
		entries[0].top = entries[0].start // what heads a mapping outlives its first key
	}
	lines := slices.Clone(f[from:entries[0].top])
	byLine := make(map[int]entry, len(entries))
	for _, e := range entries {
		byLine[e.line] = e
	}
	for _, child := range n.Children {
		if e, old := byLine[child.Line]; old {
			delete(byLine, child.Line)
			lines = append(append(lines, f[e.top:e.start]...), f.entry(e, n, child, margin)...)
			continue
		}
		if margin == 0 && n.Kind == Mapping && child.Kind != Text {
			lines = append(lines, "")
		}
		lines = append(lines, indent(write(leadOf(n, child), child), margin)...)
	}
	return lines, true
}

// entries finds a collection's fields or items, and the indentation that they share.
func (f file) entries(raw *tree.Node, from, to int) (entries []entry, margin int, ok bool) {
	for _, field := range raw.Fields {
		entries = append(entries, entry{key: field.Key, value: field.Value, line: field.Line})
	}
	for _, item := range raw.Items {
		entries = append(entries, entry{value: item, line: item.Line})
	}
	for i := range entries {
		e := &entries[i]
		if e.line < from || e.line >= to {
			return nil, 0, false
		}
		for e.start = e.line; raw.Kind == tree.List && !isItem(f[e.start]); e.start-- {
			if e.start == from {
				return nil, 0, false
			}
		}
		if i == 0 {
			margin = marginOf(f[e.start])
		}
		if marginOf(f[e.start]) != margin || raw.Kind == tree.Mapping && raw.Fields[i].Column != margin+1 {
			return nil, 0, false
		}
		e.top, e.end = f.above(e.start, from, margin), to
		if i > 0 {
			entries[i-1].end = e.top
		}
		from = e.line + 1
	}
	return entries, margin, len(entries) > 0 && raw.Column == margin+1
}

// above returns where the blank lines and comments before a line begin. Those
// indented past the margin belong to what precedes them.
func (f file) above(line, floor, margin int) int {
	for ; line > floor; line-- {
		if s := f[line-1]; strings.TrimSpace(s) != "" && (!isComment(s) || marginOf(s) > margin) {
			break
		}
	}
	return line
}

// entry returns an entry's own lines, changed to hold n.
func (f file) entry(e entry, parent, n *Node, margin int) []string {
	lead := leadOf(parent, n)
	sameKey := parent.Kind == List || e.key == n.Key
	if sameKey && same(e.value, n) {
		return f[e.start:e.end]
	}
	if parent.Kind == List && e.value.Kind == tree.Mapping {
		if lines, ok := f.item(e, n, margin); ok {
			return lines
		}
	} else if lines, ok := f.block(e.value, n, e.start+1, e.end); ok {
		if sameKey {
			return append([]string{f[e.start]}, lines...)
		}
		return append([]string{strings.Repeat(" ", margin) + lead + comment(f[e.start])}, lines...)
	}
	lines := write(lead, n)
	if e.value.Kind == tree.Mapping && e.value.Line == e.start && n.Kind == Mapping && len(e.value.Fields) > 0 {
		if inline := writeInline(n); inline != "" {
			lines = []string{lead + " " + inline}
		}
	}
	if parent.Kind == Mapping || len(lines) == 1 {
		lines[0] += comment(f[e.start])
	}
	lines = indent(lines, margin)
	deepest := len(f[e.start]) + margin
	if strings.Contains(e.value.Text, "\n") {
		deepest = margin // further in, # is part of the text
	}
	for _, line := range f[f.above(e.end, e.start+1, deepest):e.end] {
		if strings.Contains(n.Text, "\n") && marginOf(line) > margin {
			line = line[marginOf(line)-margin:]
		}
		lines = append(lines, line)
	}
	return lines
}

// item changes a mapping that starts on its hyphen's line, by lifting the hyphen and putting it back.
func (f file) item(e entry, n *Node, margin int) ([]string, bool) {
	first := f[e.start]
	f[e.start] = first[:margin] + " " + first[margin+1:]
	lines, ok := f.block(e.value, n, e.start, e.end)
	f[e.start] = first
	for i, line := range lines {
		if strings.TrimSpace(line) != "" && !isComment(line) && marginOf(line) > margin {
			lines[i] = line[:margin] + "-" + line[margin+1:]
			break
		}
	}
	return lines, ok
}

// comment returns the comment that ends a line, with the spaces before it.
// The parser tells it from a # inside quotes.
func comment(line string) string {
	const mostTried = 20
	for at, tries := 0, 0; tries < mostTried; tries++ {
		i := strings.Index(line[at:], " #")
		if i < 0 {
			break
		}
		at += i
		if parse([]byte(line[:at])) != nil {
			return line[len(strings.TrimRight(line[:at], " ")):]
		}
		at++
	}
	return ""
}

func marginOf(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

func isComment(line string) bool { return strings.HasPrefix(strings.TrimLeft(line, " \t"), "#") }

func isItem(line string) bool {
	words := strings.Fields(line)
	return len(words) > 0 && words[0] == "-" && line[marginOf(line)] == '-'
}
