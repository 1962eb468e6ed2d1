// Package entries reads lancamentos: the debits and credits of an account.
package entries

import (
	"cmp"
	"slices"
	"strings"

	"laudo/cases/internal/bound"
	"laudo/cases/internal/rows"
	"laudo/cases/internal/typed"
	"laudo/engine"
	"laudo/engine/fault"
)

// List is the entries of an account.
type List struct {
	Source *bound.Value   // the key lancamentos
	All    []engine.Entry // oldest first
	Texts  []Text         // the first of each

	words wordCache
}

// Text is an entry's text with its place.
type Text struct {
	Text  string
	Place fault.Place
}

// Read reads the key lancamentos, which may be absent.
func Read(v *bound.Value) *List {
	list := &List{Source: v, words: wordCache{}}
	if v.Given() {
		list.read(v)
	}
	return list
}

func newLineReader(v *bound.Value, words wordCache) *lineReader {
	s := &lineReader{Value: v, words: words, inverted: v.Get("debitos").Word() == "positivos", hints: map[string]int{}, matched: map[string]bool{}, leftUnmarked: map[*rows.Row]bool{}}
	for _, words := range v.Get("historicos_de_juros").Texts() {
		s.interestWords = append(s.interestWords, typed.WholeWords(words))
	}
	return s
}

// statement returns the lines oldest first, from the opening balance on, checked against the balances that they show.
func (s *lineReader) statement() []line {
	lines := s.lines()
	if !slices.ContainsFunc(lines, func(l line) bool { return l.Amount != nil && !l.loose }) {
		if !s.Failed() {
			s.Fail(fault.MissingKey, "não há nenhum lançamento; acrescente lista ou arquivo")
		}
		return nil
	}
	if s.Failed() {
		return slices.DeleteFunc(lines, func(l line) bool { return l.loose && isEntry(l) })
	}
	return s.understand(lines)
}

func (s *lineReader) understand(lines []line) []line {
	s.findRefunds(lines)
	s.findPlusCredits(lines)
	s.findUnsigned(lines)
	lines = s.settle(s.ordered(lines))
	if !s.Failed() {
		s.checkSigns(lines)
	}
	if !s.Failed() {
		s.checkBalances(lines)
		s.checkEnds(lines)
		s.reportChanges(lines)
	}
	s.reportBills(lines)
	return withOpeningAsEntry(slices.DeleteFunc(lines, func(l line) bool { return l.is(leftOut) }))
}

func (list *List) read(v *bound.Value) {
	s := newLineReader(v, list.words)
	lines := s.statement()
	if lines == nil {
		return
	}
	if !v.Failed() {
		s.checkInterest(lines)
		s.checkMentions(lines)
		s.classify(lines)
	}
	list.All = make([]engine.Entry, 0, len(lines))
	texts := map[string]bool{}
	for _, l := range lines {
		if l.Amount == nil {
			continue
		}
		list.All = append(list.All, l.Entry)
		if l.row != nil && !texts[l.Text] {
			texts[l.Text] = true
			list.Texts = append(list.Texts, Text{l.Text, l.row.At("historico")})
		}
	}
	slices.SortStableFunc(list.All, func(a, b engine.Entry) int { return cmp.Compare(a.Date, b.Date) })
}

// Named returns the positions of the entries, other than interest, whose text has all of a name.
func (list *List) Named(name string) []int {
	var chosen []int
	wanted := typed.WholeWords(name)
	for i, e := range list.All {
		if !e.Interest && strings.Contains(list.words.of(e.Text), wanted) {
			chosen = append(chosen, i)
		}
	}
	return chosen
}

// wordCache remembers the whole words of each text, since an account repeats the same few texts.
type wordCache map[string]string

func (c wordCache) of(text string) string {
	words, ok := c[text]
	if !ok {
		words = typed.WholeWords(text)
		c[text] = words
	}
	return words
}
