package html

import (
	"cmp"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"mime"
	"mime/multipart"
	"mime/quotedprintable"
	"net/mail"
	"net/textproto"
	"path"
	"strings"

	markup "golang.org/x/net/html"

	"laudo/cases/internal/table/format/spreadsheet"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// part is one page of an archive.
type part struct {
	name string // of the file that it was
	text string
}

// ReadArchive is the grid.Reader of MHTML, which is several files in one. Each page with a table is a sheet.
func ReadArchive(file grid.File, rate grid.Rater) (*grid.Sheet, error) {
	parts, err := unpack(file)
	if err != nil {
		return nil, spreadsheet.OrDamaged(file.Name, err)
	}
	if len(parts) == 1 {
		file.Text = parts[0].text
		return Read(file, rate)
	}
	var tabs []spreadsheet.Tab
	var names map[string]string
	b := newBudget()
	for i, one := range parts {
		p, err := parse(file.Name, one.text, b)
		if err != nil {
			return nil, err
		}
		if p.framed {
			names = p.sheetNames
		}
		if p.check() == nil && one.name != "tabstrip.htm" { // Excel draws its tabs in a table
			name := cmp.Or(names[one.name], fmt.Sprint("página ", i+1))
			tabs = append(tabs, spreadsheet.Tab{Name: name, Read: func(int) (*grid.Sheet, error) { return p.whole(rate) }})
		}
	}
	if tabs == nil {
		return nil, grid.Refuse(file.Name, fault.FormatHTML, "o arquivo é uma mensagem ou uma página da internet (MHTML) sem nenhuma tabela; se a tabela é um anexo, salve-o à parte")
	}
	return spreadsheet.Choose(file, tabs, rate)
}

func unpack(file grid.File) ([]part, error) {
	message, err := mail.ReadMessage(strings.NewReader(strings.TrimSpace(file.Text)))
	if err != nil {
		return nil, err
	}
	_, parameters, _ := mime.ParseMediaType(message.Header.Get("Content-Type"))
	if parameters["boundary"] == "" {
		one, err := decode(textproto.MIMEHeader(message.Header), message.Body)
		return []part{one}, err
	}
	var parts []part
	for all := multipart.NewReader(message.Body, parameters["boundary"]); len(parts) <= spreadsheet.MaxSheets; {
		next, err := all.NextRawPart()
		if err == io.EOF { //nolint:errorlint // a wrapped EOF is that of an archive cut short
			return parts, nil
		}
		if err != nil {
			return nil, err
		}
		if strings.HasPrefix(strings.ToLower(next.Header.Get("Content-Type")), "text/html") {
			one, err := decode(next.Header, next)
			if err != nil {
				return nil, err
			}
			parts = append(parts, one)
		}
	}
	return nil, spreadsheet.TooManySheets(file.Name)
}

func decode(header textproto.MIMEHeader, body io.Reader) (part, error) {
	switch strings.ToLower(header.Get("Content-Transfer-Encoding")) {
	case "quoted-printable":
		body = quotedprintable.NewReader(body)
	case "base64":
		body = base64.NewDecoder(base64.StdEncoding, body)
	}
	data, err := io.ReadAll(body)
	if err != nil {
		return part{}, err
	}
	text, _, err := typed.Decode(data)
	if err != nil {
		return part{}, errors.New("a page is not text")
	}
	return part{path.Base(header.Get("Content-Location")), text}, nil
}

// sheetNames reads the list of sheets that Excel leaves in a comment, or returns nil.
// The name of a sheet that is in the page itself is under "".
func sheetNames(comment string) map[string]string {
	var names map[string]string
	sheets := strings.SplitN(comment, "<x:ExcelWorksheet>", spreadsheet.MaxSheets)
	for _, sheet := range sheets[1:] {
		source := between(sheet, `<x:WorksheetSource HRef="`, `"`)
		if names == nil {
			names = map[string]string{}
		}
		names[source[strings.LastIndex(source, "/")+1:]] = markup.UnescapeString(between(sheet, "<x:Name>", "<"))
	}
	return names
}

func between(text, before, after string) string {
	_, text, _ = strings.Cut(text, before)
	text, _, _ = strings.Cut(text, after)
	return text
}
