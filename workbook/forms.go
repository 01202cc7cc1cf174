package workbook

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"sponsorbook/templates"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/batch"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// WriteTemplate writes the template, filled in from c and then from the
// "Label=value" settings. It replaces a file only if forced.
func WriteTemplate(path string, c valuation.Case, settings []string, force bool) error {
	parsed, err := input.ParseSettings(settings)
	if err != nil {
		return UsageError(err.Error())
	}
	shown := input.Fill(&c, parsed)
	return writeForm(path, force, func() ([]byte, error) { return templates.Template(&c, shown...) })
}

// WriteRegister writes a register with a row for each of the funds, which may be
// none. It replaces a file only if forced.
func WriteRegister(path string, funds []valuation.Case, force bool) error {
	return WriteRegisterIn("", path, funds, force)
}

// WriteRegisterIn is [WriteRegister] in a language such as "de".
func WriteRegisterIn(language, path string, funds []valuation.Case, force bool) error {
	return writeForm(path, force, func() ([]byte, error) { return templates.RegisterIn(language, funds) })
}

// WriteParameters writes the built-in tables, to edit and pass back. It replaces
// a file only if forced.
func WriteParameters(path string, force bool) error {
	return writeForm(path, force, func() ([]byte, error) {
		return templates.Parameters(new(valuation.BuiltInParameters()))
	})
}

func writeForm(path string, force bool, build func() ([]byte, error)) error {
	if !strings.EqualFold(filepath.Ext(path), ".xlsx") {
		return UsageError(path + ": give a name that ends in .xlsx")
	}
	var earlier *batch.Original
	if _, err := os.Lstat(path); err == nil {
		if !force {
			return fmt.Errorf("%s already exists; give another name, or --force to replace it", path)
		}
		if earlier, err = batch.Read(path, xlsx.MaxFileSize); err != nil {
			return fmt.Errorf("%s: %w", path, err)
		}
	}
	content, err := build()
	if err != nil {
		return err
	}
	return save(path, earlier, func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	})
}

// save writes a file of our own, in place of an earlier one if that is not nil.
func save(path string, earlier *batch.Original, write func(io.Writer) error) (err error) {
	batch.ClearStrays([]string{path})
	if earlier != nil {
		err = earlier.Replace(write)
	} else {
		err = batch.Create(path, nil, write)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	return nil
}

// replaceable is the file that an --out FILE will replace, or nil. Unless forced it
// must be an earlier one of that kind, and it is never a return.
func replaceable(path string, force bool, kind string, isEarlier func(*xlsx.Book) bool) (*batch.Original, error) {
	if _, err := os.Lstat(path); err != nil {
		return nil, nil
	}
	old, err := batch.Read(path, xlsx.MaxFileSize)
	// No return is so large, but a sector's collection may be.
	if err != nil && fault.CodeOf(err) == fault.CodeOf(ErrTooLarge) {
		if !force {
			return nil, UsageError("--out " + path + " exists and is too large to look into; give another name, or " +
				"--force to replace it")
		}
		return batch.ReadStart(path, 64)
	} else if err != nil {
		return nil, UsageError("--out " + path + ": " + err.Error())
	}
	book, err := xlsx.Open(old.Data)
	if err != nil {
		book = nil
	}
	switch {
	case len(old.Data) == 0 || (book != nil && isEarlier(book)):
	case (book != nil && input.HasInputs(book)) || (book == nil && input.IsRegisterCSV(old.Data)):
		return nil, UsageError("--out " + path + " holds inputs, and a " + kind +
			" changes no return; give another name")
	case !force:
		return nil, UsageError("--out " + path + " exists and is not just an earlier " + kind +
			"; give another name, or --force to replace it")
	}
	return old, nil
}
