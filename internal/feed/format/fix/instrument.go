package fix

import "fmt"

// instrument is the fields by which FIX and FIXML say what a security is.
type instrument struct {
	securityType, putOrCall []byte
	cfi                     []byte // its ISO 10962 code, such as OCEFCS
	status                  []byte // SecurityStatus
	hasLegs                 bool
}

var optionKind, futureKind, spreadKind = []byte("option"), []byte("future"), []byte("spread")

// messageKind is the kind of a row that lists no security.
var messageKind = []byte("message")

// isRefusal reports whether a message answers a request with no. Such a message
// repeats the security that was asked for, and does not list it.
func isRefusal(responseType, requestResult []byte) bool {
	const rejected, cannotMatch, validRequest = "5", "6", "0"
	return string(responseType) == rejected || string(responseType) == cannotMatch ||
		len(requestResult) > 0 && string(requestResult) != validRequest
}

// The values of SecurityStatus that say that a security is not listed. One that is
// suspended, about to expire, or open only to closing orders still is.
const (
	inactive        = "2"
	expired         = "4"
	delisted        = "5"
	knockedOut      = "6"
	notYetActive    = "10"
	pendingDeletion = "11"
)

// addTo sets the record's kind and side, and makes it a deletion if its status
// says so. A file that never gives one of these has no such column.
func (i instrument) addTo(record *keyedWriter, actionKey []byte) {
	switch string(i.status) {
	case inactive, expired, delisted, knockedOut, notYetActive, pendingDeletion:
		record.overrule(actionKey, []byte("D"))
	}
	if kind := i.kind(); len(kind) > 0 {
		record.set(kindKey, kind)
	}
	if side := i.side(); len(side) > 0 {
		record.set(sideKey, side)
	}
}

// kind is blank if nothing says. CME marks a spread with M after the CFI's category.
func (i instrument) kind() []byte {
	switch {
	case i.hasLegs:
		return spreadKind
	case len(i.securityType) > 0, len(i.cfi) == 0, i.cfi[0] == 'X':
		return i.securityType
	case len(i.cfi) > 1 && i.cfi[1] == 'M':
		return spreadKind
	case i.cfi[0] == 'O':
		return optionKind
	case i.cfi[0] == 'F':
		return futureKind
	}
	return i.cfi
}

// side gives two fields that disagree as they are, so that they cannot be read.
func (i instrument) side() []byte {
	if len(i.cfi) < 2 || i.cfi[0] != 'O' || i.cfi[1] != 'C' && i.cfi[1] != 'P' {
		return i.putOrCall
	}
	switch stated := string(i.putOrCall); {
	case stated == "":
		return i.cfi[1:2]
	case stated == "0" && i.cfi[1] == 'C', stated == "1" && i.cfi[1] == 'P':
		return fmt.Appendf(nil, "%s against CFI %s", i.putOrCall, i.cfi)
	}
	return i.putOrCall
}
