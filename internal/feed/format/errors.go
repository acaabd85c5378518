package format

import (
	"errors"
	"fmt"
	"math"

	"rulecheck/internal/text/english"
)

// The limits beyond which a file is refused.
const (
	MaxLine     = 1 << 20
	MaxColumns  = 1000
	MaxNesting  = 64
	MaxPosition = math.MaxInt32 - 4*MaxLine
)

// The errors that any format may give.
var (
	ErrLongLine    = errors.New("a line or value is over the limit of 1 MiB; check that the file is a feed and that its line ends survived")
	ErrColumns     = fmt.Errorf("the table is over the limit of %d columns; export only the columns that are needed", MaxColumns)
	ErrNesting     = fmt.Errorf("nesting is deeper than the limit of %d; export a flatter file", MaxNesting)
	ErrRows        = errors.New("the file is over the limit of two billion lines; split it")
	ErrSecondTable = errors.New("a second header starts here, with other columns than the first; split the file at this line, and check together the parts that list options or futures")
	ErrEmpty       = errors.New("the file is empty; check the download or the export")
)

// SaveAsXLSX is the remedy for a spreadsheet of a kind that is not read.
const SaveAsXLSX = "save it as an unprotected .xlsx or as CSV"

// NotRead refuses a file by naming its kind.
func NotRead(what, remedy string) error {
	return fmt.Errorf("this is %s, which rulecheck does not read; %s", what, remedy)
}

// WrongWidth is the problem of a row with too few or too many cells.
func WrongWidth(cells, columns int) string {
	return fmt.Sprintf("the row has %s where the header has %d", english.Count(cells, "cell"), columns)
}

// LineError is a fault at a line of a file that is not yet named.
type LineError struct {
	Line int32
	Err  error
}

// AtLine places an error at a line.
func AtLine(line int32, err error) error { return LineError{line, err} }

func (e LineError) Error() string { return fmt.Sprintf("line %d: %v", e.Line, e.Err) }
func (e LineError) Unwrap() error { return e.Err }

// Located puts the file's name, and the line if known, before an error.
func Located(name string, err error) error {
	if at, ok := errors.AsType[LineError](err); ok {
		return fmt.Errorf("%s:%d: %w", name, at.Line, at.Err)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}
