package specimen

import "slices"

// Style is how a statement is put on paper.
type Style struct {
	Font          string  // Helvetica, Times or Courier
	Size          float64 // in points
	Gap           float64 // between columns, in sizes
	Leading       float64 // between rows, in sizes
	Ruled         bool
	CentredTitles bool
	Middle        bool // a short cell stands in the middle of a tall row, not at its top
	Repeated      bool // each page has the heading
	RowsInPage    int

	// These are for the producer that draws each word.
	Turned    bool // the text runs up the page
	Shuffled  bool // the file has the cells in no order
	Protected bool // by an owner's password
	Filed     bool // it stands among a court's pages, with its stamps

	Recognised bool // it is a picture, with its text in an invisible layer
}

func drawStyle(d dice) Style {
	return Style{
		Font: pick(d, "Helvetica", "Helvetica", "Times", "Courier"), Size: float64(d.between(6, 10)),
		Gap: pick(d, 1, 1.5, 2.5, 4), Leading: pick(d, 0.15, 0.4, 0.9),
		Ruled: d.oneIn(3), CentredTitles: d.oneIn(3), Middle: d.oneIn(3), Repeated: !d.oneIn(3), RowsInPage: d.between(14, 40),
		Turned: d.oneIn(6), Shuffled: d.oneIn(3), Protected: d.oneIn(8), Filed: d.oneIn(3),
	}
}

// pages shares out the rows. A block of a grid is not split.
func (s *Statement) pages() [][]Row {
	size := s.Style.RowsInPage
	if s.Rows[0].Heading {
		size = 13 * max(size/13, 1)
	}
	return slices.Collect(slices.Chunk(s.Rows, size))
}

// titled reports whether the page at a position starts with the columns' titles.
func (s *Statement) titled(page int) bool {
	return !s.Rows[0].Heading && (page == 0 || s.Style.Repeated)
}

func (s *Statement) titleAlign(c Column) Align {
	if s.Style.CentredTitles {
		return Centre
	}
	return c.Align
}

// groupSpan returns the first of the columns that are in a group, and how many they are.
func (s *Statement) groupSpan() (first, count int) {
	for i, c := range slices.Backward(s.Columns) {
		if c.Group != "" {
			first, count = i, count+1
		}
	}
	return first, count
}
