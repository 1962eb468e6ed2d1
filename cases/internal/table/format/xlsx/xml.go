package xlsx

import (
	"encoding/xml"
	"errors"
	"io"

	"laudo/cases/internal/table/format/spreadsheet"
)

// eachElement visits the opening tags of a part; a part that is absent has none.
func (w *workbook) eachElement(name string, visit func(xml.StartElement) error) error {
	if w.parts[name] == nil {
		return nil
	}
	return w.scan(name, func(token xml.Token) error {
		if e, ok := token.(xml.StartElement); ok {
			return visit(e)
		}
		return nil
	})
}

var (
	errMalformed = errors.New("malformed workbook")
	errEnough    = errors.New("read enough")
)

// scan visits the tokens of a part until it ends or visit returns errEnough.
func (w *workbook) scan(name string, visit func(xml.Token) error) error {
	if w.parts[name] == nil {
		return errMalformed
	}
	part, err := w.parts[name].Open()
	if err != nil {
		return err
	}
	defer part.Close()
	bounded := &boundedPart{part: part, book: w}
	decoder, depth := xml.NewDecoder(bounded), 0
	for {
		w.tokens++
		if w.tokens > maxTokens {
			return spreadsheet.TooMuchMarkup(w.file)
		}
		bounded.sinceToken = 0
		token, err := decoder.RawToken()
		switch token.(type) {
		case xml.StartElement:
			depth++
		case xml.EndElement:
			depth--
		}
		if err == nil {
			err = visit(token)
		}
		switch {
		case errors.Is(err, errEnough), errors.Is(err, io.EOF) && depth == 0:
			return nil
		case err != nil:
			return err
		}
	}
}

// longestToken bounds one tag or text. A cell holds at most 32,767 characters.
const longestToken = 1 << 20

// boundedPart stops a part that would fill the memory with one token, or is unzipped over and over.
type boundedPart struct {
	part       io.Reader
	book       *workbook
	sinceToken int
}

func (m *boundedPart) Read(p []byte) (int, error) {
	if m.sinceToken > longestToken {
		return 0, errMalformed
	}
	if m.book.budget < 0 {
		return 0, m.book.tooLarge()
	}
	n, err := m.part.Read(p)
	m.sinceToken += n
	m.book.budget -= int64(n)
	return n, err
}
