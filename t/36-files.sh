#!/bin/bash
# Files as other systems save them, through the command line: the distance is that of the clean
# file, the difference is named, and what is no text is refused by name.
# shellcheck source=t/support/tap.sh
. "$(dirname "${BASH_SOURCE[0]}")/support/tap.sh"

# says NAME OLD NEW WANTED [OPTION...]: OLD and NEW are printf escapes; WANTED is both outputs.
says() {
    printf %b "$2" >old
    printf %b "$3" >new
    same "$1" "$(abreast -d -p levenshtein "${@:5}" old new 2>errors && cat errors)" "$4"
}

says 'CRLF' 'a\r\n' 'a\n' $'0\nabreast: line endings differ'
says 'mixed line ends' 'a\r\nb\rc\n' 'a\nb\nc\n' $'0\nabreast: line endings differ'
says 'a UTF-8 mark' '\xEF\xBB\xBFa' a $'0\nabreast: byte-order marks differ'
says 'UTF-16' '\xFF\xFEh\0i\0' hi $'0\nabreast: encodings differ (UTF-16LE, UTF-8)'
says 'UTF-16 without a mark, with CRLF' '\0h\0\r\0\n' 'h\n' \
    $'0\nabreast: encodings differ (UTF-16BE, UTF-8), line endings differ'
says 'Windows-1252' 'caf\xE9' café '0
abreast: old: not UTF-8; guessed Windows-1252 (see --encoding)
abreast: encodings differ (Windows-1252, UTF-8)'
says 'a named encoding, beside UTF-8' '\xCB\xCF\xDB\xCB\xC1' кошка \
    $'0\nabreast: encodings differ (koi8-r, UTF-8)' --encoding koi8-r
says 'a stray byte' 'é a\xFFb' 'é ab' \
    $'1\nabreast: old: 1 byte is not valid UTF-8; it is kept as it is'
says 'equal files' 'a\r\n' 'a\r\n' 0
printf 'e\xCC\x81' >old
printf 'é' >new
contains 'decomposed accents' "$(abreast -d old new 2>&1)" differ

same 'pipes' "$(abreast -d -p levenshtein <(echo a) <(echo b))" 1
same 'standard input' "$(echo a | abreast -d -p levenshtein - <(echo b))" 1

mkdir folder
printf '%%PDF-1.4\n' >paper.pdf
printf 'PK\3\4\24\0' >letter.docx
head -c 100 /dev/zero >zeros
refuses 'a folder' 'folder: is a folder' abreast -d folder new
refuses 'a missing file' 'absent: No such file' abreast -d new absent
refuses 'a PDF' 'paper.pdf: is a PDF' abreast -d paper.pdf new
refuses 'a DOCX' 'letter.docx: is a Word document' abreast -d new letter.docx
refuses 'a binary file' 'zeros: is a binary file' abreast -d zeros new
refuses 'an endless pipe' 'limit of 256 MB' abreast -d <(yes) new
refuses '--records on prose' 'has no records' abreast -d --records a,b old new

profile='; One for the café\n[Typed]\n  INSERT = 2,5\n\tSubstitute é e = 0,25\n'
script='insert right 0 é\ninsert right 1 \\n\nundo\n'
for encoding in UTF-8 UTF-16 UTF-16BE UTF-32 WINDOWS-1252; do
    printf %b "$profile" | sed 's/$/\r/' | iconv -t "$encoding" >typed.ini
    printf %b "$script" | sed 's/$/\r/' | iconv -t "$encoding" >script
    same "a profile in $encoding with CRLF" \
        "$(abreast -d --config typed.ini -p typed -s é ex 2>/dev/null)" 2.75
    same "a replay script in $encoding with CRLF, as a file and as a pipe" \
        "$({ abreast --replay script -s é '' && abreast --replay <(cat script) -s é ''; } \
            2>/dev/null | xargs)" '1 0 1 0 1 0 1 0'
done
same 'a named encoding holds on a pipe, even one that looks like ASCII' \
    "$(echo 'insert right 0 猫' | iconv -t ISO-2022-JP |
        abreast --encoding ISO-2022-JP --replay - -s 猫 '' | xargs)" '1 0'

done_testing
