// Package bundle keeps a check's inputs, rules and reports in one zip file, and
// verifies such a file by checking again.
package bundle

import (
	"archive/zip"
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/audit/signing"
	"rulecheck/internal/output"
	"rulecheck/internal/text/lazy"
	"rulecheck/reports"
	"rulecheck/reports/html"
	jsonreport "rulecheck/reports/json"
	"rulecheck/reports/pdf"
)

const (
	formatVersion = 2
	payloadType   = "application/vnd.rulecheck.manifest+json"
	manifestName  = "manifest.json"
	checksumName  = "manifest.sha256"
	envelopeName  = "manifest.dsse.json"
	reportName    = "reports/report.json"
	// The zip's comment is this and the hash of every byte before the comment.
	sealPrefix = "rulecheck-sha256:"
	sealLength = len(sealPrefix) + 2*sha256.Size
)

type manifest struct {
	Version   int              `json:"version"`
	Tool      string           `json:"tool_version"`
	Generated string           `json:"generated"`
	Settings  reports.Settings `json:"settings"`
	Signer    string           `json:"signer,omitempty"` // a public key, in PEM
	Files     []entry          `json:"files"`
	LeftOut   []string         `json:"left_out,omitempty"` // of the input folders
}

type entry struct {
	Path   string `json:"path,omitempty"` // a built-in profile has none
	SHA256 string `json:"sha256,omitempty"`
	Kind   string `json:"kind"` // input, report, or a kind of rule
	Role   string `json:"role,omitempty"`
	Name   string `json:"name,omitempty"` // as the report gives it
}

var unsafeInName = lazy.Regexp(`[^A-Za-z0-9._-]+`)

type writer struct {
	*zip.Writer
	manifest
	job *job.Job
}

// Describe gives what a report says of the bundle that it will be stored in. The key may be nil.
func Describe(key *signing.Key) *reports.Bundle {
	if key == nil {
		return &reports.Bundle{}
	}
	return &reports.Bundle{Signer: key.Fingerprint()}
}

// Write makes a bundle in an empty file. The key may be nil.
func Write(ctx context.Context, file *os.File, j *job.Job, r *reports.Report, key *signing.Key) error {
	w := &writer{zip.NewWriter(file), manifest{Version: formatVersion, Tool: r.Tool, Generated: r.Generated, Settings: j.Settings, LeftOut: j.LeftOut}, j}
	for i, in := range j.Inputs {
		if err := w.addInput(ctx, in, r.Inputs[i].SHA256); err != nil {
			return err
		}
	}
	for _, rule := range j.Rules {
		e := entry{Kind: rule.Kind, Role: rule.Role.String(), Name: rule.Name}
		if rule.Data == nil {
			w.Files = append(w.Files, e)
		} else if err := w.add(w.numbered("rules", e), output.Bytes(rule.Data)); err != nil {
			return err
		}
	}
	for i, write := range []func(io.Writer, *reports.Report) error{jsonreport.Write, html.Write, pdf.Write} {
		e := entry{Path: []string{reportName, "reports/report.html", "reports/report.pdf"}[i], Kind: "report"}
		if err := w.add(e, func(out io.Writer) error { return write(out, r) }); err != nil {
			return err
		}
	}
	if err := w.finish(ctx, key); err != nil {
		return err
	}
	return seal(file)
}

// numbered gives an entry a path that is unique and stays inside its folder.
func (w *writer) numbered(folder string, e entry) entry {
	base := unsafeInName().ReplaceAllString(filepath.Base(e.Name), "_")
	e.Path = fmt.Sprintf("%s/%d-%s", folder, len(w.Files)+1, strings.ReplaceAll(base[max(len(base)-100, 0):], "..", "_"))
	return e
}

func (w *writer) create(path string) (io.Writer, error) {
	return w.CreateHeader(&zip.FileHeader{Name: path, Method: zip.Deflate, Modified: w.job.Now.UTC()})
}

func (w *writer) add(e entry, write func(io.Writer) error) error {
	out, err := w.create(e.Path)
	if err != nil {
		return err
	}
	hash := sha256.New()
	err = write(io.MultiWriter(out, hash))
	e.SHA256 = fmt.Sprintf("%x", hash.Sum(nil))
	w.Files = append(w.Files, e)
	return err
}

func (w *writer) addInput(ctx context.Context, in job.Input, checked string) error {
	file, err := os.Open(in.Path)
	if err != nil {
		return err
	}
	defer file.Close()
	err = w.add(w.numbered("inputs", entry{Kind: "input", Role: in.Role.String(), Name: in.Name}), func(out io.Writer) error { return copyUntil(ctx, out, file) })
	if err == nil && w.Files[len(w.Files)-1].SHA256 != checked {
		err = fmt.Errorf("%s changed after it was checked; run again once it is complete", in.Name)
	}
	return err
}

// copyUntil is io.Copy that stops when the run is interrupted.
func copyUntil(ctx context.Context, w io.Writer, r io.Reader) error {
	for ctx.Err() == nil {
		if _, err := io.CopyN(w, r, 1<<20); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
	return ctx.Err()
}

func checksumOf(manifest []byte) []byte {
	return fmt.Appendf(nil, "%x  %s\n", sha256.Sum256(manifest), manifestName)
}

func (w *writer) finish(ctx context.Context, key *signing.Key) error {
	if key != nil {
		w.Signer = key.PublicPEM()
	}
	data, err := json.MarshalIndent(w.manifest, "", "  ")
	if err != nil {
		return err
	}
	err = errors.Join(w.add(entry{Path: manifestName}, output.Bytes(data)), w.add(entry{Path: checksumName}, output.Bytes(checksumOf(data))))
	if key != nil && err == nil {
		var envelope []byte
		if envelope, err = key.Envelope(ctx, payloadType, data); err == nil {
			err = w.add(entry{Path: envelopeName}, output.Bytes(envelope))
		}
	}
	if err != nil {
		return err
	}
	return errors.Join(w.SetComment(strings.Repeat(" ", sealLength)), w.Close())
}

// sealOf hashes the zip's own structure too, which no entry's hash covers.
func sealOf(file *os.File) (want []byte, at int64, err error) {
	info, err := file.Stat()
	if err != nil {
		return nil, 0, err
	}
	hash, at := sha256.New(), info.Size()-int64(sealLength)
	_, err = io.Copy(hash, io.NewSectionReader(file, 0, at))
	return fmt.Appendf(nil, "%s%x", sealPrefix, hash.Sum(nil)), at, err
}

func seal(file *os.File) error {
	text, at, err := sealOf(file)
	if err == nil {
		_, err = file.WriteAt(text, at)
	}
	return err
}

// sealBroken reports whether a file ends in a seal that does not fit. A bundle
// that was zipped again has none, and rests on its entries' hashes.
func sealBroken(file *os.File, comment string) (bool, error) {
	want, at, err := sealOf(file)
	if err != nil || at < 0 {
		return false, err
	}
	found := make([]byte, sealLength)
	if _, err := file.ReadAt(found, at); err != nil {
		return false, err
	}
	return (len(comment) == sealLength || bytes.HasPrefix(found, []byte(sealPrefix))) && !bytes.Equal(found, want), nil
}
