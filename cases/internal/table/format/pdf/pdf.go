// Package pdf reads a PDF as one sheet, typed as a careful person would: every line
// in reading order, with the cells of each table in its columns.
//
// It chooses the pages to read and to recognise. Package extract gives their words, and package layout their rows.
package pdf

import (
	"cmp"
	"errors"
	"slices"
	"sync"

	"laudo/cases/internal/table/format/pdf/extract"
	"laudo/cases/internal/table/format/pdf/layout"
	"laudo/cases/internal/table/format/pdf/page"
	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// shortFile is the most pages of a file that is read whole, pictures included, when no pages are named.
const shortFile = 20

// document is what is needed of an open PDF.
type document interface {
	Count() int
	Text(n int) (string, error)
	Page(n int) (*page.Page, error)
	Recognise(n int) (*page.Page, error)
}

// Read is the grid.Reader of PDF.
func Read(file grid.File, rate grid.Rater) (*grid.Sheet, error) {
	doc, err := extract.Open(file.Name, file.Data)
	if err != nil {
		return nil, err
	}
	defer doc.Close()
	return read(doc, file, rate)
}

// reader holds the pages that have been chosen.
type reader struct {
	doc   document
	file  grid.File
	pages []page.Page
}

func read(doc document, file grid.File, rate grid.Rater) (*grid.Sheet, error) {
	r := reader{doc: doc, file: file}
	if err := r.choosePages(); err != nil {
		return nil, err
	}
	s, err := r.sheet()
	if err != nil {
		return nil, err
	}
	if pictures := r.pictures(); pictures != nil {
		if s, err = r.withPictures(s, pictures, rate(s)); err != nil {
			return nil, err
		}
	}
	if !slices.ContainsFunc(s.Rows, func(row grid.Row) bool { return row.Table > 0 }) && !rate(s).Complete {
		return nil, r.noTable()
	}
	return s, nil
}

func (r *reader) choosePages() (err error) {
	var numbers []int
	switch {
	case r.file.Pages != "":
		numbers, err = namedPages(r.file, r.doc.Count())
	case r.doc.Count() > shortFile:
		numbers, err = worthLayingOut(r.doc)
	default:
		for n := range r.doc.Count() {
			numbers = append(numbers, n+1)
		}
	}
	if err != nil {
		return err
	}
	words := 0
	for _, n := range numbers {
		p, err := r.doc.Page(n)
		if err != nil {
			return err
		}
		if words += len(p.Words); words > maxWords {
			return grid.Refuse(r.file.Name, fault.TooManyCells, "as páginas com tabelas passam do limite de 1 milhão de palavras; indique em paginas só as que o cálculo usa")
		}
		r.pages = append(r.pages, *p)
	}
	return nil
}

// maxWords bounds the memory that the layout takes.
const maxWords = 1_000_000

func (r *reader) sheet() (*grid.Sheet, error) {
	s := &grid.Sheet{File: r.file.Name, Format: "PDF", PagesNamed: r.file.Pages != ""}
	for _, row := range layout.Rows(r.pages) {
		if err := s.Add(row); err != nil {
			return nil, err
		}
	}
	return s, nil
}

// pictures lists the chosen pages that have not been recognised.
func (r *reader) pictures() (numbers []int) {
	for _, p := range r.pages {
		if p.Picture {
			numbers = append(numbers, p.Number)
		}
	}
	return numbers
}

// withPictures recognises the pictures that must be read, and those that are few enough. It warns of the others.
func (r *reader) withPictures(s *grid.Sheet, pictures []int, rating grid.Rating) (*grid.Sheet, error) {
	needed := pictures
	if r.file.Pages == "" && (rating.Complete || rating.Headings >= 3) {
		needed = amidTables(s, pictures)
	}
	if err := r.recognise(needed); err != nil {
		return nil, err
	}
	if r.doc.Count() <= shortFile {
		var refusal fault.Fault
		if err := r.recognise(r.pictures()); err != nil && (!errors.As(err, &refusal) || refusal.Code != fault.RecogniserMissing) {
			return nil, err
		}
	}
	left := r.pictures()
	if len(left) < len(pictures) {
		var err error
		if s, err = r.sheet(); err != nil {
			return nil, err
		}
	}
	if left != nil {
		s.Warnings = append(s.Warnings, grid.Warn(fault.Place{File: s.File}, fault.UnreadPictures,
			"o que está %s é imagem, e não foi lido; se há ali uma parte da tabela, indique em paginas todas as dela", grid.OnPages(left)))
	}
	return s, nil
}

// amidTables returns the pictures that alone part two pages with rows.
func amidTables(s *grid.Sheet, pictures []int) (amid []int) {
	last := 0
	for _, row := range s.Rows {
		if row.Table == 0 {
			continue
		}
		from, _ := slices.BinarySearch(pictures, last)
		to, _ := slices.BinarySearch(pictures, row.Page)
		if last > 0 && to-from == row.Page-last-1 {
			amid = append(amid, pictures[from:to]...)
		}
		last = row.Page
	}
	return amid
}

func (r *reader) recognise(numbers []int) error {
	if len(numbers) > extract.MaxRecognised {
		return grid.Refuse(r.file.Name, fault.TooManyScans, "o PDF tem %d páginas digitalizadas a reconhecer, e o limite é de %d; indique em paginas só as da tabela", len(numbers), extract.MaxRecognised)
	}
	errs := make([]error, len(r.pages))
	var running sync.WaitGroup
	for i := range r.pages {
		if n := r.pages[i].Number; slices.Contains(numbers, n) {
			running.Go(func() {
				var p *page.Page
				if p, errs[i] = r.doc.Recognise(n); errs[i] == nil {
					r.pages[i] = *p
					r.pages[i].Picture = false
				}
			})
		}
	}
	running.Wait()
	return cmp.Or(errs...)
}

func (r *reader) noTable() error {
	where, remedy := "no PDF", "confira se é o arquivo certo, indique as páginas em paginas, ou copie os dados para uma planilha (de um extrato, serve também o OFX ou o CSV do banco)"
	if r.file.Pages != "" {
		var numbers []int
		for _, p := range r.pages {
			numbers = append(numbers, p.Number)
		}
		where, remedy = grid.OnPages(numbers), "use a numeração do leitor de PDF, e não a das folhas dos autos, e inclua a página do cabeçalho"
	}
	return grid.Refuse(r.file.Name, fault.FormatPDF, "não foi encontrada %s uma tabela com datas ou valores em colunas; %s", where, remedy)
}
