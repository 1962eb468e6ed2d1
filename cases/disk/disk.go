// Package disk words the file system's errors in Portuguese, and waits for a
// file that another program holds. It knows an error by its code, never by its text.
package disk

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"runtime"
	"syscall"
	"time"
)

// trouble is a kind of error: what happened, and what one who was writing can do about it.
type trouble struct{ reason, remedy string }

const otherFolder = "escolha outra pasta"

var (
	full       = trouble{"o disco está cheio", "libere espaço e repita o comando"}
	overQuota  = trouble{"a sua cota de disco acabou", "libere espaço e repita o comando"}
	readOnly   = trouble{"o disco é somente de leitura", otherFolder}
	forbidden  = trouble{"sem permissão", "feche o arquivo, se estiver aberto, ou escolha outra pasta"}
	inUse      = trouble{"o arquivo está aberto em outro programa (Excel, Word ou o leitor de PDF)", "feche-o e repita o comando"}
	longName   = trouble{"o nome é longo demais", "encurte o nome do arquivo ou o da pasta"}
	badName    = trouble{"o disco não aceita esse nome", "retire dele os símbolos"}
	notFolder  = trouble{"parte do caminho é um arquivo, não uma pasta", otherFolder}
	isFolder   = trouble{"já existe uma pasta com esse nome", "mude o nome dela ou escolha outra pasta"}
	missing    = trouble{"o arquivo ou a pasta não existe", "confira o caminho"}
	linkLoop   = trouble{"os atalhos do caminho formam um círculo", "confira o caminho"}
	tooLarge   = trouble{"o arquivo passa do tamanho que o sistema admite", "escolha outro disco"}
	damaged    = trouble{"o disco falhou ao ler ou gravar", "confira o disco ou escolha outro"}
	detached   = trouble{"o disco ou a pasta de rede não está disponível", "confira a conexão e repita o comando"}
	manyOpen   = trouble{"há arquivos demais abertos no sistema", "feche outros programas e repita o comando"}
	noMemory   = trouble{"falta memória ao sistema", "feche outros programas e repita o comando"}
	notAllowed = trouble{"o disco não aceita essa operação ou esse nome", otherFolder}
	closed     = trouble{"o destino foi fechado, ou não aceita gravação", "confira o redirecionamento"}
)

var posixCodes = map[syscall.Errno]trouble{
	syscall.ENOSPC: full, syscall.EDQUOT: overQuota, syscall.EROFS: readOnly,
	syscall.EACCES: forbidden, syscall.EPERM: forbidden, syscall.EBUSY: inUse, syscall.ETXTBSY: inUse,
	syscall.ENAMETOOLONG: longName, syscall.EILSEQ: badName, syscall.ENOTDIR: notFolder, syscall.EEXIST: notFolder,
	syscall.EISDIR: isFolder, syscall.ENOENT: missing, syscall.ELOOP: linkLoop, syscall.EFBIG: tooLarge,
	syscall.EIO: damaged, syscall.ENODEV: detached, syscall.ENXIO: detached, syscall.ESTALE: detached,
	syscall.EMFILE: manyOpen, syscall.ENFILE: manyOpen, syscall.ENOMEM: noMemory,
	syscall.EINVAL: notAllowed, syscall.ENOTSUP: notAllowed, syscall.EPIPE: closed, syscall.EBADF: closed,
}

const windowsAccessDenied syscall.Errno = 5

// windowsCodes are numbers, so that they can be tested on any system.
var windowsCodes = map[syscall.Errno]trouble{
	2:    missing,                                                                          // ERROR_FILE_NOT_FOUND
	3:    {"uma pasta do caminho não existe, ou é um arquivo, não uma pasta", otherFolder}, // ERROR_PATH_NOT_FOUND
	4:    manyOpen,                                                                         // ERROR_TOO_MANY_OPEN_FILES
	5:    forbidden,                                                                        // ERROR_ACCESS_DENIED
	6:    closed,                                                                           // ERROR_INVALID_HANDLE
	8:    noMemory,                                                                         // ERROR_NOT_ENOUGH_MEMORY
	15:   detached,                                                                         // ERROR_INVALID_DRIVE
	19:   readOnly,                                                                         // ERROR_WRITE_PROTECT
	21:   detached,                                                                         // ERROR_NOT_READY
	23:   damaged,                                                                          // ERROR_CRC
	29:   damaged,                                                                          // ERROR_WRITE_FAULT
	30:   damaged,                                                                          // ERROR_READ_FAULT
	32:   inUse,                                                                            // ERROR_SHARING_VIOLATION
	33:   inUse,                                                                            // ERROR_LOCK_VIOLATION
	39:   full,                                                                             // ERROR_HANDLE_DISK_FULL
	53:   detached,                                                                         // ERROR_BAD_NETPATH
	64:   detached,                                                                         // ERROR_NETNAME_DELETED
	67:   detached,                                                                         // ERROR_BAD_NET_NAME
	109:  closed,                                                                           // ERROR_BROKEN_PIPE
	111:  longName,                                                                         // ERROR_BUFFER_OVERFLOW
	112:  full,                                                                             // ERROR_DISK_FULL
	123:  badName,                                                                          // ERROR_INVALID_NAME
	183:  notFolder,                                                                        // ERROR_ALREADY_EXISTS
	206:  longName,                                                                         // ERROR_FILENAME_EXCED_RANGE
	223:  tooLarge,                                                                         // ERROR_FILE_TOO_LARGE
	232:  closed,                                                                           // ERROR_NO_DATA
	267:  notFolder,                                                                        // ERROR_DIRECTORY
	1117: damaged,                                                                          // ERROR_IO_DEVICE
	1224: inUse,                                                                            // ERROR_USER_MAPPED_FILE
	1295: overQuota,                                                                        // ERROR_DISK_QUOTA_EXCEEDED
	1392: damaged,                                                                          // ERROR_FILE_CORRUPT
	1816: overQuota,                                                                        // ERROR_NOT_ENOUGH_QUOTA
}

func classify(err error, system string) trouble {
	const remedy = "confira o disco e repita o comando"
	var code syscall.Errno
	switch {
	case errors.As(err, &code):
	case errors.Is(err, fs.ErrPermission):
		return forbidden
	case errors.Is(err, fs.ErrNotExist):
		return missing
	default:
		return trouble{"erro do sistema de arquivos", remedy}
	}
	if t, known := windowsCodes[code]; known && system == "windows" {
		return t
	}
	// On Windows, Go gives the POSIX names numbers that no code of the system has.
	if t, known := posixCodes[code]; known {
		return t
	}
	return trouble{fmt.Sprintf("erro %d do sistema", uintptr(code)), remedy}
}

// Reason says what went wrong, without the path: "o disco está cheio".
func Reason(err error) string { return classify(err, runtime.GOOS).reason }

// Remedy says what to do about a write that failed: "libere espaço e repita o comando".
func Remedy(err error) string { return classify(err, runtime.GOOS).remedy }

// Full reports whether a write failed for want of space or of quota.
func Full(err error) bool {
	t := classify(err, runtime.GOOS)
	return t == full || t == overQuota
}

// held reports whether another program may be holding the file. Windows also
// denies access to a file that is open, when it is the target of a rename.
func held(err error, system string) bool {
	return classify(err, system) == inUse || system == "windows" && errors.Is(err, windowsAccessDenied)
}

// Retry repeats an operation for two seconds while another program holds its
// file, as an antivirus, an indexer or a preview pane does on Windows.
func Retry(ctx context.Context, operation func() error) error {
	const pause, tries = 50 * time.Millisecond, 40
	err := operation()
	for try := 0; try < tries && held(err, runtime.GOOS); try++ {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(pause):
			err = operation()
		}
	}
	return err
}
