# Turns javap's output into one line a member, as api/compiled.txt has them.
/ (class|interface) / { match($0, /org\.pbfj[^ <]*/); owner = substr($0, RSTART, RLENGTH) }
/^  public / { sub(/^  public /, ""); gsub(/[a-z][a-zA-Z0-9]*\./, ""); print owner ": " $0 }
