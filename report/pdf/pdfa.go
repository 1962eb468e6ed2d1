package pdf

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"laudo/report/internal/fonts"
)

// toPDFA finishes a file of gofpdf's as PDF/A-2b (ISO 19005-2). It adds what
// gofpdf has no call for, and touches no stream:
//
//   - a comment of binary bytes under the header;
//   - the print flag on each link;
//   - the tag that marks a font as a subset;
//   - in the catalog, the XMP metadata, an output intent and the language;
//   - an identifier in the trailer, taken from the content so that it never varies.
func toPDFA(file []byte) ([]byte, error) {
	objects, err := splitObjects(file)
	if err != nil {
		return nil, err
	}
	hash := sha256.Sum256(file)
	for i, object := range objects {
		switch {
		case bytes.HasPrefix(object, []byte("<</Type /Page\n")):
			objects[i] = bytes.ReplaceAll(object, []byte("/Subtype /Link "), []byte("/Subtype /Link /F 4 "))
		case bytes.HasPrefix(object, []byte("<</Type /Font")):
			objects[i] = tagSubset(object, hash)
		}
	}

	// gofpdf ends a file with these three objects, and the profile goes after them.
	last := len(objects) - 1
	xmp, info, catalog, profile := last-2, last-1, last, last+1
	// Its catalog ends with a list of attachments, which is empty and is dropped.
	entries, _, found := bytes.Cut(objects[catalog], []byte("/Names <<"))
	if !found || !bytes.HasPrefix(objects[xmp], []byte("<< /Type /Metadata ")) {
		return nil, errStructure
	}
	objects[catalog] = fmt.Appendf(nil, "%s/Lang (pt-BR)\n/Metadata %d 0 R\n"+
		"/OutputIntents [<</Type /OutputIntent /S /GTS_PDFA1 /OutputConditionIdentifier (sRGB) /DestOutputProfile %d 0 R>>]\n>>\nendobj\n",
		entries, xmp, profile)
	icc := sRGBProfile()
	objects = append(objects, fmt.Appendf(nil, "<</N 3 /Length %d>>\nstream\n%s\nendstream\nendobj\n", len(icc), icc))

	trailer := fmt.Sprintf("/Root %d 0 R /Info %d 0 R /ID [<%x> <%[3]x>]", catalog, info, hash[:16])
	return joinObjects(objects, trailer, len(file)), nil
}

// tagSubset renames the font in one of its dictionaries from gofpdf's
// "utf8liberationserif" to the likes of "KQWBZD+LiberationSerif". The six letters
// keep two subsets apart when a court's system joins several PDFs into one.
func tagSubset(object []byte, hash [sha256.Size]byte) []byte {
	var tag [6]byte
	for i := range tag {
		tag[i] = 'A' + hash[i]%26
	}
	for face := range fonts.Face(fonts.Faces) {
		object = bytes.Replace(object, []byte("/utf8"+family(face)+"\n"), fmt.Appendf(nil, "/%s+%s\n", tag, face.Name()), 1)
	}
	return object
}

var errStructure = errors.New("estrutura interna inesperada")

// splitObjects returns each object of a file at the index of its number,
// without its opening line, such as "3 0 obj". No object has the number 0.
func splitObjects(file []byte) ([][]byte, error) {
	// The cross-reference table follows the objects, and has a line for each:
	// its offset, then "00000 n".
	end := bytes.LastIndex(file, []byte("\nxref\n")) + 1
	type place struct{ number, offset int }
	var places []place
	for line := range bytes.Lines(file[end:]) {
		digits, isEntry := bytes.CutSuffix(line, []byte(" 00000 n \n"))
		if !isEntry {
			continue
		}
		offset, err := strconv.Atoi(string(digits))
		if err != nil || offset >= end {
			return nil, errStructure
		}
		places = append(places, place{len(places) + 1, offset})
	}
	if len(places) < 3 {
		return nil, errStructure
	}
	// An object ends where the next in the file begins, so they are cut from the last.
	slices.SortFunc(places, func(a, b place) int { return cmp.Compare(b.offset, a.offset) })
	objects := make([][]byte, len(places)+1)
	for _, p := range places {
		object, found := bytes.CutPrefix(file[p.offset:end], fmt.Appendf(nil, "%d 0 obj\n", p.number))
		if !found {
			return nil, errStructure
		}
		objects[p.number], end = object, p.offset
	}
	return objects, nil
}

// joinObjects is the reverse of [splitObjects], for a file of about the given size.
func joinObjects(objects [][]byte, trailer string, size int) []byte {
	const header = "%PDF-1.7\n%\xe7\xe3\xf5\xe9\n"
	file := append(make([]byte, 0, size+4096), header...)
	table := fmt.Appendf(nil, "xref\n0 %d\n0000000000 65535 f \n", len(objects))
	for number := 1; number < len(objects); number++ {
		table = fmt.Appendf(table, "%010d 00000 n \n", len(file))
		file = fmt.Appendf(file, "%d 0 obj\n", number)
		file = append(file, objects[number]...)
	}
	tableOffset := len(file)
	file = append(file, table...)
	return fmt.Appendf(file, "trailer\n<</Size %d %s>>\nstartxref\n%d\n%%%%EOF\n", len(objects), trailer, tableOffset)
}
