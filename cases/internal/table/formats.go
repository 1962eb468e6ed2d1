package table

import (
	"laudo/cases/internal/table/format/csv"
	"laudo/cases/internal/table/format/html"
	"laudo/cases/internal/table/format/ofx"
	"laudo/cases/internal/table/format/pdf"
	"laudo/cases/internal/table/format/xls"
	"laudo/cases/internal/table/format/xlsx"
	"laudo/cases/internal/table/format/xmlss"
	"laudo/cases/internal/table/grid"
	"laudo/cases/internal/typed"
	"laudo/engine/fault"
)

// format is a kind of file, told by its content. A format that is known and not read has a
// reader that only refuses it. To read it, write a package beside csv and xlsx and name its Read here.
type format struct {
	is   func(grid.File) bool
	read grid.Reader
}

// binaryFormats are told by File.Data. The first that matches is taken.
var binaryFormats = []format{
	{xls.Is, xls.Read},
	{isCompound("EncryptedPackage"), refuse(fault.FileEncrypted, "a planilha está protegida por senha; abra-a, retire a senha (Arquivo > Informações > Proteger Pasta de Trabalho) e salve uma cópia")},
	{isCompound("WordDocument"), refuseWordDocument},
	{isCompound(""), xls.Read},
	{isPDF, pdf.Read},
	{isZip, xlsx.Read},
	{isPicture, refuse(fault.UnknownFormat, "o arquivo é uma imagem, que só é lida dentro de um PDF; imprima-a em PDF, ou digitalize o documento em PDF, a 300 dpi, e use esse arquivo")},
	{isRichText, refuseWordDocument},
	{isOtherBinary, refuseOtherBinary},
}

// textFormats are told by File.Text, since banks' sites hand them all out under the name .xls. Any other text is CSV.
var textFormats = []format{
	{isOFX, ofx.Read},
	{isArchive, html.ReadArchive},
	{isXML, xmlss.Read},
	{isHTML, html.Read},
}

// open reads the cells of the one sheet that holds the table, or returns nil.
func open(src Source, f finder) (*grid.Sheet, fault.List) {
	if len(src.Data) > MaxBytes && (!src.Whole || !isPDF(grid.File{Data: src.Data})) {
		return nil, fault.List{grid.Refuse(src.File, fault.FileTooLarge, "a tabela passa do limite de 50 MB; deixe nela só as colunas e o período que o cálculo usa")}
	}
	rate := func(s *grid.Sheet) grid.Rating { return rating(s, f) }
	s, warnings, err := readSheet(grid.File{Name: src.File, Data: src.Data, Sheet: src.Sheet, Pages: src.Pages, HasOpening: src.HasOpening}, rate)
	if err == nil && len(s.Rows) == 0 {
		err = grid.Refuse(src.File, fault.EmptyTable, "a tabela está vazia; ela deve ter uma linha de cabeçalho e, abaixo, os dados")
	}
	if err != nil {
		return nil, append(warnings, typed.At(fault.Place{File: src.File}, err))
	}
	return s, append(warnings, s.Warnings...)
}

// readSheet hands a file to the reader of its format. The warnings are about its encoding.
func readSheet(file grid.File, rate grid.Rater) (s *grid.Sheet, warnings fault.List, err error) {
	if read := readerOf(file, binaryFormats); read != nil {
		s, err = read(file, rate)
		return s, nil, err
	}
	if file.Text, warnings, err = typed.Decode(withoutStrayBytes(file.Data)); err != nil {
		return nil, nil, err
	}
	for i := range warnings {
		warnings[i].File = file.Name
	}
	if read := readerOf(file, textFormats); read != nil {
		s, err = read(file, rate)
		if err != nil {
			return nil, nil, err // the encoding of a refused file is beside the point
		}
		return s, warnings, nil
	}
	s, err = csv.Read(file, rate)
	return s, warnings, err
}

func readerOf(file grid.File, formats []format) grid.Reader {
	for _, f := range formats {
		if f.is(file) {
			return f.read
		}
	}
	return nil
}

func refuse(code, message string) grid.Reader {
	return func(file grid.File, _ grid.Rater) (*grid.Sheet, error) {
		return nil, grid.Refuse(file.Name, code, "%s", message)
	}
}

func refuseWordDocument(file grid.File, _ grid.Rater) (*grid.Sheet, error) {
	return nil, grid.WordDocument(file.Name)
}

func refuseOtherBinary(file grid.File, _ grid.Rater) (*grid.Sheet, error) {
	return nil, grid.Refuse(file.Name, fault.UnknownFormat, "o arquivo é %s, e não uma tabela; extraia dele a planilha, o OFX ou o PDF", typed.Format(file.Data))
}
