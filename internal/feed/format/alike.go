package format

// MaxAlike bounds the work that is lost when a caller takes few of the rows.
const MaxAlike = 128

// Alike is the rows straight after a scanner's own that repeat it outside
// Cells[From:To], as the strikes of one month do.
type Alike struct {
	Rows int

	// A cursor over lines of text sets these.
	Text  []byte
	Marks []int32 // for each row: where each of those cells starts in Text, and where the next would
	After int32   // how many bytes of a row follow its last mark

	scanner *Scanner
	width   int // To less From
}

// LookAhead is a Cursor that can find such rows faster than it can scan them.
type LookAhead interface {
	FindAlike(a *Alike)
	// SkippedAlike is called once the scanner's End has passed some of them.
	SkippedAlike(rows int)
}

// Alike looks ahead from a row that has no Problem. It may find fewer rows than
// there are, and the result is valid until the next call.
func (s *Scanner) Alike() *Alike {
	a := &s.alike
	a.Rows, a.scanner, a.width = 0, s, s.To-s.From
	if s.lookAhead != nil {
		s.lookAhead.FindAlike(a)
	}
	return a
}

// Cell returns a cell of one of the rows, in a column that has no Dictionary.
func (a *Alike) Cell(row, column int) []byte {
	i := row*(a.width+1) + column - a.scanner.From
	return a.Text[a.Marks[i] : a.Marks[i+1]-1]
}

// End returns what the scanner's End would be at one of the rows.
func (a *Alike) End(row int) int32 {
	if a.Marks == nil {
		return a.scanner.End + int32(row) + 1
	}
	return a.Marks[row*(a.width+1)+a.width] + a.After
}

// Skip moves the scanner past the first n rows. Its cells stay as they are, and
// the next row's From and To tell what differs from those.
func (a *Alike) Skip(n int) {
	if n > 0 {
		a.scanner.End = a.End(n - 1)
		a.scanner.lookAhead.SkippedAlike(n)
	}
}
