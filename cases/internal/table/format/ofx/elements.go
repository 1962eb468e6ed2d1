package ofx

import (
	"html"
	"iter"
	"strings"
)

// element is a tag and the text up to the next one. That is all there is to OFX 1, which closes only
// the tags that hold others, and it is enough for OFX 2.
type element struct {
	name string // in capitals, after a / if it closes
	text string
	line int
}

func elements(text string) iter.Seq[element] {
	return func(yield func(element) bool) {
		e := element{line: 1}
		var content strings.Builder
		line := 1
		advance := func(n int) { line, text = line+strings.Count(text[:n], "\n"), text[n:] }
		for text != "" {
			if inner, n := enclosed(text, "<![CDATA[", "]]>"); n > 0 {
				content.WriteString(inner)
				advance(n)
			} else if _, n := enclosed(text, "<!--", "-->"); n > 0 {
				advance(n)
			} else if name, n := tagAt(text); n > 0 {
				if e.text = content.String(); !yield(e) {
					return
				}
				e = element{name: name, line: line}
				content.Reset()
				advance(n)
			} else {
				n := strings.IndexByte(text[1:], '<') + 1
				if n == 0 {
					n = len(text)
				}
				writeUnescaped(&content, text[:n])
				advance(n)
			}
		}
		e.text = content.String()
		yield(e)
	}
}

// enclosed returns what stands between two marks at the start of a text, and the length with them.
func enclosed(text, opening, closing string) (inner string, length int) {
	rest, ok := strings.CutPrefix(text, opening)
	if !ok {
		return "", 0
	}
	inner, rest, _ = strings.Cut(rest, closing)
	return inner, len(text) - len(rest)
}

// tagAt returns the tag at the start of a text, if there is one: a < may also be part of a description.
func tagAt(text string) (name string, length int) {
	const longest = 48
	if text[0] != '<' {
		return "", 0
	}
	end := strings.IndexByte(text[:min(len(text), longest)], '>')
	if end < 0 {
		return "", 0
	}
	name = strings.ToUpper(strings.TrimRight(text[1:end], " /"))
	if bare := strings.TrimPrefix(name, "/"); bare == "" || bare[0] < 'A' || strings.Trim(bare, "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789._") != "" {
		return "", 0
	}
	return name, end + 1
}

// writeUnescaped replaces only the entities that end in a semicolon, as banks also leave & as it is.
func writeUnescaped(b *strings.Builder, text string) {
	const longest = 10
	for {
		at := strings.IndexByte(text, '&')
		if at < 0 {
			b.WriteString(text)
			return
		}
		b.WriteString(text[:at])
		text = text[at:]
		n := max(1, strings.IndexByte(text[:min(len(text), longest)], ';')+1)
		if strings.ContainsAny(text[1:n], " &") {
			n = 1
		}
		b.WriteString(html.UnescapeString(text[:n]))
		text = text[n:]
	}
}
