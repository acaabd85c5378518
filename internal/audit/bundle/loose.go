package bundle

import (
	"crypto/sha256"
	"fmt"
	"io"
)

// Holds returns the bundle's entry that is the same, byte for byte, as a report
// that came apart from it. It is empty if there is none, or if the bundle is not intact.
func (r *Result) Holds(loose io.Reader) (entry string, err error) {
	hash := sha256.New()
	if _, err := io.Copy(hash, loose); err != nil || !r.Intact {
		return "", err
	}
	return r.reports[fmt.Sprintf("%x", hash.Sum(nil))], nil
}
