package prose

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// expr is a field, a literal or a condition.
type expr struct {
	op          string
	path        []string
	text        string
	number      int
	left, right *expr
}

// The operators, and the kinds of expr that have no operand.
const (
	opPath    = "campo"
	opText    = "texto"
	opNumber  = "número"
	opOr      = "ou"
	opAnd     = "e"
	opNot     = "não"
	opEqual   = "="
	opUnequal = "<>"
	opGreater = ">"
)

func isVariable(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return unicode.IsLower(first) && isName(name) && !slices.Contains([]string{opOr, opAnd, opNot}, name)
}

func isName(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// tokens cuts a tag into words, quoted texts, signs and brackets. Word
// processors curl the quotes, so those count too.
func tokens(s string) (list []string, ok bool) {
	s = strings.ReplaceAll(strings.ReplaceAll(s, "“", `"`), "”", `"`)
	for s = strings.TrimSpace(s); s != ""; s = strings.TrimSpace(s) {
		end := strings.IndexAny(s, " \t()=<>\"")
		switch {
		case s[0] == '"':
			end = strings.IndexByte(s[1:], '"') + 2
			if end < 2 {
				return nil, false
			}
		case strings.HasPrefix(s, opUnequal):
			end = len(opUnequal)
		case end == 0:
			end = 1
		case end < 0:
			end = len(s)
		}
		word := s[:end]
		if accented, ok := unaccented[word]; ok {
			word = accented
		}
		list, s = append(list, word), s[end:]
	}
	return list, true
}

type exprParser struct {
	tokens []string
	ok     bool
}

func parseExprs(text string) (list []*expr, ok bool) {
	var p exprParser
	for p.tokens, p.ok = tokens(text); p.ok && len(p.tokens) > 0; {
		list = append(list, p.or())
	}
	return list, p.ok
}

func (p *exprParser) take(token string) bool {
	if len(p.tokens) == 0 || p.tokens[0] != token {
		return false
	}
	p.tokens = p.tokens[1:]
	return true
}

func (p *exprParser) chain(op string, operand func() *expr) *expr {
	x := operand()
	for p.take(op) {
		x = &expr{op: op, left: x, right: operand()}
	}
	return x
}

func (p *exprParser) or() *expr  { return p.chain(opOr, p.and) }
func (p *exprParser) and() *expr { return p.chain(opAnd, p.not) }

func (p *exprParser) not() *expr {
	if p.take(opNot) {
		return &expr{op: opNot, left: p.not()}
	}
	x := p.atom()
	for _, op := range []string{opEqual, opUnequal, opGreater} {
		if p.take(op) {
			return &expr{op: op, left: x, right: p.atom()}
		}
	}
	return x
}

func (p *exprParser) atom() *expr {
	if p.take("(") {
		x := p.or()
		p.ok = p.take(")") && p.ok
		return x
	}
	if len(p.tokens) == 0 {
		p.ok = false
		return nil
	}
	token := p.tokens[0]
	p.tokens = p.tokens[1:]
	if token[0] == '"' {
		return &expr{op: opText, text: token[1 : len(token)-1]}
	}
	if n, err := strconv.Atoi(token); err == nil {
		return &expr{op: opNumber, number: n}
	}
	x := &expr{op: opPath, text: token, path: strings.Split(strings.TrimPrefix(token, "."), ".")}
	p.ok = p.ok && !slices.ContainsFunc(x.path, func(name string) bool { return !isName(name) })
	return x
}
