package format

// Scanner gives the rows of a block. Most of a feed's row repeats the row above,
// so it also says which cells differ.
type Scanner struct {
	Cells      [][]byte // without their quotes; valid unless Problem is set
	From, To   int      // only Cells[From:To] may differ from the last good row
	Position   int32
	Start, End int32  // of the row's text in the block
	Problem    string // why the row has no cells
	Cut        bool   // the problem is that the file stops inside this row
	NewTable   bool   // the problem is that the row heads a table of another width
	AfterBlank bool   // a blank line stands above the row

	table     *Table
	block     *Block
	cursor    Cursor
	lookAhead LookAhead // the cursor, if it is one
	alike     Alike

	line   int32  // if it is not the Position
	wanted []bool // by column; nil means all
	err    error
}

// Cursor is a format's side of a Scanner.
type Cursor interface {
	// Next sets the scanner's fields for the next row that is not blank.
	Next() bool
	// RowText is the format's side of Scanner.Text.
	RowText() string
}

// Dictionaries is a Cursor whose columns store each distinct text once.
type Dictionaries interface {
	Dictionary(column int) (texts [][]byte, ids []int32)
}

// Scan returns a Scanner at the start of a block of the table.
func (t *Table) Scan(b *Block) *Scanner { return t.ScanColumns(b, nil) }

// ScanColumns is Scan for a caller that wants only some columns. The cells of
// the others mean nothing, except after a call of Text for the row.
func (t *Table) ScanColumns(b *Block, wanted []bool) *Scanner {
	s := &Scanner{table: t, block: b, Cells: make([][]byte, len(t.Columns)), wanted: wanted}
	s.cursor = b.Rows.Scan(s)
	s.lookAhead, _ = s.cursor.(LookAhead)
	return s
}

// Next moves to the next row that is not blank, and reports whether there is one.
func (s *Scanner) Next() bool {
	s.AfterBlank = false
	return s.cursor.Next()
}

// Dictionary returns, for a wanted column that is stored so, its texts and the
// index of each row's among them. A row's number is the scanner's Start.
func (s *Scanner) Dictionary(column int) (texts [][]byte, ids []int32) {
	if stored, ok := s.cursor.(Dictionaries); ok {
		return stored.Dictionary(column)
	}
	return nil, nil
}

// Err returns the damage that made Next stop before the end of the block.
func (s *Scanner) Err() error { return Located(s.table.Name, s.err) }

// Line returns the row's line in the file.
func (s *Scanner) Line() int32 {
	if s.line == 0 {
		return s.Position
	}
	return s.line
}

// Text returns the row as the file has it.
func (s *Scanner) Text() string { return s.cursor.RowText() }

// Unterminated reports whether the row is the file's last and has no line end.
func (s *Scanner) Unterminated() bool { return s.End == s.block.UnterminatedAt }

// Wants tells a cursor whether a column's cells will be looked at.
func (s *Scanner) Wants(column int) bool { return s.wanted == nil || s.wanted[column] }

// Fail lets a cursor report damage, after which NextNumbered finds no row.
func (s *Scanner) Fail(err error) { s.err = err }

// NextNumbered moves on for a cursor whose rows are numbered from 0, and reports
// whether there is a row. The row's number is the scanner's Start.
func (s *Scanner) NextNumbered() bool {
	if s.End >= s.block.Count || s.err != nil {
		return false
	}
	s.Start, s.Position = s.End, s.block.First+s.End
	s.End++
	return true
}
