// Package report turns a computed case into a neutral document, which the
// packages below it draw. The wording comes from templates, and every figure
// from the engine.
package report

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"laudo/engine"
	"laudo/engine/audit"
	"laudo/engine/fault"
	"laudo/engine/record"
	"laudo/engine/review"
	"laudo/report/internal/doc"
	"laudo/report/internal/facts"
)

// Input is what a document is written from. Only Result is needed.
type Input struct {
	Result    *engine.Result
	Record    *record.Record
	Audit     *audit.Result
	Warnings  fault.List // already worded; the document repeats them
	Version   string
	Templates *Templates // nil for the embedded ones

	// Audits stands in place of Audit in a lawsuit of several contracts. It may be nil.
	Audits *audit.Suit
	// Review is the figures of clarifications. It may be nil.
	Review *review.Result
}

// Compose writes the laudo, parecer or memória that the record asks for. The
// document is nil if the list holds more than warnings. It is safe for concurrent use.
func Compose(in Input) (*doc.Document, fault.List) {
	t := in.Templates
	if t == nil {
		t = embedded()
	}
	t, replaced := t.fitFor(in.Result, in.Record)
	source := facts.Source{Result: in.Result, Audit: in.Audit, Audits: in.Audits, Review: in.Review, Warnings: in.Warnings, Version: in.Version, Law: t.law}
	if in.Record != nil {
		source.Record = *in.Record
	}
	if faults := lacksClosing(source); faults != nil {
		return nil, faults
	}
	c := facts.New(source)
	sections, faults := t.set.Render(t.root(c.Documento, in.Result), reflect.ValueOf(c))
	if facts.LacksAnnex(c) { // the templates do not print the annex of the answers' long tables
		source.WithoutAnnex = true
		c = facts.New(source)
		sections, faults = t.set.Render(t.root(c.Documento, in.Result), reflect.ValueOf(c))
	}
	labels, more := t.set.Render(t.root(labelsOf(source.Record.Kind), in.Result), reflect.ValueOf(c))
	faults = slices.Concat(replaced, facts.Faults(c), faults, more)
	faults = append(faults, omitsClosing(c, faults)...)
	if faults.Failed() {
		return nil, faults
	}
	// The labels are the file's title, its subject and the running header.
	label := append(paragraphs(labels), "", "", "")
	return &doc.Document{
		Title: label[0], Subject: label[1], Header: label[2], Author: source.Record.Signer.Name,
		Date: cmp.Or(source.Record.Date, in.Result.Base), Letterhead: t.letterhead, Sections: sections,
	}, faults
}

// Headline returns the result in a few lines, for a terminal.
func Headline(res *engine.Result) []string {
	return paragraphs(excerpt(rootHeadline, facts.Source{Result: res}))
}

// MainChart returns each scenario's debt over time. It has no lines when fewer
// than two instalments fell due.
//
// Deprecated: it serves the local page. The document of [Compose] has the same figures.
func MainChart(res *engine.Result) doc.Chart {
	for _, b := range excerpt(rootChart, facts.Source{Result: res})[0].Blocks {
		if chart, ok := b.(doc.Chart); ok {
			_, chart.Caption, _ = strings.Cut(chart.Caption, " – ") // it is not one of several
			return chart
		}
	}
	return doc.Chart{}
}

// excerpt renders an embedded template for the screen or, if that fails, its faults.
func excerpt(name string, s facts.Source) []doc.Section {
	t := embedded()
	sections, faults := t.set.Render(t.root(name, s.Result), reflect.ValueOf(facts.New(s)))
	if faults != nil {
		return []doc.Section{{Blocks: []doc.Block{doc.P(doc.Plain, faults.String())}}}
	}
	return sections
}

func paragraphs(sections []doc.Section) []string {
	var list []string
	for _, s := range sections {
		for _, b := range s.Blocks {
			if p, ok := b.(doc.Paragraph); ok {
				list = append(list, doc.PlainText(p.Runs))
			}
		}
	}
	return list
}
