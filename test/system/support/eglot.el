;;; Attaches the server to the open file, prints its diagnostics, completes "repl" and prints the text. -*- lexical-binding: t -*-
(package-initialize)
(require 'eglot)
(add-to-list 'eglot-server-programs `(conf-toml-mode . (,(getenv "NODE") ,(getenv "CLI") "lsp")))
(setq eglot-sync-connect 60)
(apply #'eglot (eglot--guess-contact))

(with-timeout (60 (error "No diagnostics came"))
  (while (not (flymake-diagnostics))
    (accept-process-output nil 0.1)
    (flymake-start)))
(dolist (each (flymake-diagnostics))
  (princ (format "%s\n" (flymake-diagnostic-text each))))

(goto-char (point-max))
(insert "repl")
(completion-at-point)
(princ (buffer-string))
(eglot-shutdown (eglot-current-server))
