package extract

import (
	"context"
	"errors"
	"time"

	"laudo/cases/internal/table/grid"
	"laudo/engine/fault"
)

// The limits of a file. The messages below and docs/pdf.md state them.
const (
	MaxBytes = 200 << 20
	MaxPages = 5000
	// MaxRecognised is how many of an open document's pages Recognise takes.
	MaxRecognised = 100

	maxCharacters = 100_000 // on a page
	maxObjects    = 200_000 // on a page
	maxMemory     = 256 << 20

	// renewAfter is the growth of PDFium's memory at which it is started afresh,
	// as it keeps every picture and font that it has come across.
	renewAfter = 48 << 20
)

// The time that PDFium may take to open a file or to read a page, to draw one, and over all of an open document.
const (
	stepTime     = 30 * time.Second
	drawTime     = 2 * time.Minute
	documentTime = 10 * time.Minute
)

const splitIt = "salve em outro PDF só as páginas da tabela (no leitor de PDF, Imprimir > Salvar como PDF)"

var (
	errLocked       = errors.New("a password is needed")
	errProtected    = errors.New("an unknown security handler")
	errDocumentTime = errors.New("past documentTime")
)

// refusal words what stopped the reading of page n, or of the file if n is 0.
func (d *Document) refusal(n int, err error) error {
	place := fault.Place{File: d.name, Page: n}
	var worded fault.Fault
	switch {
	case errors.As(err, &worded):
		worded.Place = place
		return worded
	case errors.Is(err, errLocked):
		return grid.Fail(place, fault.FileEncrypted, "o PDF só abre com senha; abra-o no leitor de PDF, salve uma cópia sem senha (Imprimir > Salvar como PDF) e use essa cópia")
	case errors.Is(err, errProtected):
		return grid.Fail(place, fault.FileEncrypted, "o PDF está cifrado por certificado ou por outro meio que não é lido; peça uma cópia sem proteção")
	case errors.Is(err, errDocumentTime):
		return grid.Refuse(d.name, fault.ReadingTooSlow, "a leitura do PDF passou do limite de 10 minutos; indique em paginas só as da tabela")
	case errors.Is(err, context.DeadlineExceeded) && n == 0:
		return grid.Fail(place, fault.ReadingTooSlow, "o PDF não abriu no limite de 30 segundos, e pode estar danificado; baixe-o de novo ou %s", splitIt)
	case errors.Is(err, context.DeadlineExceeded):
		return grid.Fail(place, fault.ReadingTooSlow, "a leitura da página passou do limite de 30 segundos, ou de 2 minutos para uma imagem; se ela não é da tabela, deixe-a fora de paginas")
	case errors.Is(err, errTooComplex) && n > 0:
		return grid.Fail(place, fault.PageTooComplex, "a página passa do limite de 100.000 caracteres, 200.000 desenhos ou 256 MB de memória; se ela não é da tabela, deixe-a fora de paginas")
	case n > 0:
		return grid.Fail(place, fault.FileDamaged, "a página está danificada; baixe o PDF de novo ou, se ela não é da tabela, deixe-a fora de paginas")
	}
	return grid.Fail(place, fault.FileDamaged, "o PDF está danificado ou incompleto; baixe-o de novo ou, se ele abre no leitor de PDF, salve uma cópia (Imprimir > Salvar como PDF)")
}
