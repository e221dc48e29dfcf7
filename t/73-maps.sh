#!/usr/bin/env bash
# Repeat maps in batch: distances, spellings, printed histories and refusals.
# shellcheck source=t/support/tap.sh
. "$(dirname "$0")/support/tap.sh"

mkdir -p "$XDG_CONFIG_HOME/abreast"
cat >"$XDG_CONFIG_HOME/abreast/profiles.ini" <<'END'
# Table 1 of Pinhas et al.
[table]
unit = repeat
insert = 20
delete = 20
duplicate = 1
contract = 1
symmetric = yes
substitute = 9
substitute a b = 6
substitute a c = 3
substitute a d = 6
substitute b c = 3
substitute b d = 6
substitute c d = 3
substitute c e = 6
substitute c f = 6
substitute d e = 3
substitute d f = 3
substitute e f = 6

[detour]
base = minisatellite
substitute = 200
substitute a b = 2
substitute b c = 3

[slippery]
base = minisatellite
duplicate A = 1
insert B = 4

[lopsided]
base = minisatellite
duplicate A = 0.5
contract = 3
insert B = 4
substitute C A = inf
END

for engine in auto plain matrix online runs; do
    same "$engine: through units that are in neither map" \
        "$(abreast --engine $engine -p table -sd ab ef)" 17
    same "$engine: two MSY1 maps" "$(abreast --engine $engine -p minisatellite -sd \
        '(3)5 (1)14 (3)32 (4)16' '(1)17 (3)36 (4)21')" 25
done
for engine in auto plain matrix online; do
    same "$engine: a dear substitution costs its chain, inside longer scripts too" \
        "$(abreast --engine $engine -p detour -sd a c ccc x xxx | xargs)" '5 7 80 82'
done 2>/dev/null
same 'and amid other units' "$(abreast -p detour -sd bbaab bbccb)" 7
refuses 'runs names the costs that break Constraint 1' \
    'duplicate A = 1 plus substitute A B = 10 is more than insert B = 4' \
    abreast --engine runs -p slippery -sd AB ABB
refuses 'a map past the limit' 'a map has 5001 units, and the limit is 5000' \
    abreast -p minisatellite -sd 'a^5001' a
same 'a map at the limit' "$(abreast -p minisatellite -sd 'a^5000' a)" 4999
same 'an empty map' "$(abreast -p minisatellite -sd '' aab)" 52
same 'a threshold' "$(abreast -p minisatellite -k 5 -sd a b aa | xargs)" '>5 1'

# Spellings.
printf '>new\nAABCC\n' >new.fa
spellings=($'>old\nAAB\nBB\n' $'# note\nold\tA A B B B\n' $'(A)2 (B)3\n' $'old\tA^2 B^3\r\n' AABBB)
for spelling in "${spellings[@]}"; do
    printf %s "$spelling" >old.txt
    same "the spelling ${spelling@Q}" "$(abreast -d old.txt new.fa 2>&1)" 12
done
echo '94 50 75' >bare.txt
echo '94 50 50 75' >twice.txt
same 'two bare files are maps' "$(abreast -f script bare.txt twice.txt | sed -n 2p)" \
    '1. duplicate "50" at 1 (cost 1): 94 50 50 75'
same 'a pattern to find may have runs' "$(abreast --find '(50)2 75' twice.txt)" '1 4 0'
same 'a lone number is one unit beside spaced ones' \
    "$(abreast -p minisatellite -sd 94 '94 94 50')" 12
printf 'x\t(3)5 (1)14\ny\t(3)5 (1\n' >broken.txt
refuses 'a malformed map' "broken.txt:2: '(1': a closing bracket is missing" \
    abreast -d broken.txt new.fa
printf '# Type no. 2\n# Types A B\n# Indel align 9\n# Indel hist 9\n# Dup 1\n# matrix\n%s\n' 4 >ab.costs
same 'an unknown unit has the default costs and a notice' \
    "$(abreast --matrix ab.costs -sd AB ABX 2>&1)" \
    "abreast: unknown unit 'X': not in ab.costs, so the default costs apply"$'\n5'
sed 's/^4/four/' ab.costs >bad.costs
refuses 'a malformed cost file' 'bad.costs:7: ' abreast --matrix bad.costs -sd A B
printf '>A\nACGT\n>B\nAGGTT\n' >units.fa
same "mutations from the units' own DNA" "$(abreast --units units.fa -sd AA AB)" 2

# Makes each step of a script of spaced units, and prints the last map and the sum of the costs.
replay_script() {
    awk -F': ?' '
        function spell(  i, text) { for (i = 1; i <= n; i++) text = text (i > 1 ? " " : "") map[i]; return text }
        /^start/ { n = split($2, map, " ") }
        /^[0-9]/ {
            gsub(/[")]/, "", $1); k = split($1, word, " "); at = word[k - 2] + 1; sum += word[k]
            if (word[2] != "insert" && map[at] != word[3]) wrong = 1
            if (word[2] == "contract" && (at == n || map[at + 1] != word[3])) wrong = 1
            if (word[2] == "mutate") map[at] = word[5]
            else if (word[2] ~ /insert|duplicate/) { for (i = ++n; i > at; i--) map[i] = map[i - 1]; map[at] = word[3] }
            else { for (i = at; i < n; i++) map[i] = map[i + 1]; n-- }
            if (spell() != $2) wrong = 1
        }
        END { print (wrong ? "an impossible step" : spell()) " for " sum + 0 }'
}

while IFS=/ read -r profile old new; do
    same "the script from '$old' to '$new' replays" \
        "$(abreast -p "$profile" -sf script "$old" "$new" 2>/dev/null | replay_script)" \
        "$new for $(abreast -p "$profile" -sd "$old" "$new" 2>/dev/null)"
done <<'END'
table/a b/e f
detour/a a x a/c c y
lopsided/C C A B A/A A A B B C A
minisatellite/94 94 50 75 75/75 94 50 50 94
minisatellite/a b b/
END
same 'a script keeps the spelling of OLD' "$(abreast -p minisatellite -sf script 'a^2 b^1' 'a^3 c^1')" \
    'start: a^2 b^1
1. duplicate "a" at 0 (cost 1): a^3 b^1
2. mutate "b" into "c" at 3 (cost 10): a^3 c^1
distance 11'
same 'or, after an empty map, that of NEW' "$(abreast -p minisatellite -sf script '' '(3)2' | sed -n 3p)" \
    '2. duplicate "3" at 0 (cost 1): (3)2'
json=$(abreast -p minisatellite -sf json ABB AC)
contains 'JSON has the steps' "$json" \
    '{"kind": "mutate", "at": 1, "unit": "B", "into": "C", "cost": 10, "total": 11, "map": ["A", "C"]}'
contains 'and the families' "$json" \
    '{"ancestor": "B", "old": {"start": 1, "end": 3}, "new": {"start": 1, "end": 2}, "steps": {"start": 0, "end": 2}, "cost": 11}'

maps=$CORPUS/maps
if [[ -d $maps ]]; then
    same "all 946 of ARLEM's scores" \
        "$(abreast --all-pairs "$maps/tale.maps.fa" --matrix "$maps/tale.costs.txt" 2>&1)" \
        "$(tail -n +2 "$maps/tale.arlem-scores.tsv")"
    same 'MSY1 from its file' "$(abreast -d --records Jefferson,Carr "$maps/msy1-foster1998.txt")" 25
    same 'PRDM9 letters are told from a protein' "$(abreast -d --records A,L21 "$maps/prdm9.maps.fa")" 1
    for locus in prdm9 sorl1; do
        same "$locus with its own units: auto equals plain" \
            "$(abreast -d --records 1,3 --units "$maps/$locus.units.fa" "$maps/$locus.maps.fa" 2>&1)" \
            "$(abreast -d --records 1,3 --units "$maps/$locus.units.fa" "$maps/$locus.maps.fa" --engine plain)"
    done
else
    skip 'real maps' 'no corpus'
fi
done_testing
