(** A checker for Lemma D of ../payments.md, for a rate that is the greatest of the root and some rows.

    The rivals fall into groups, by the term that gives their rate, and there is one case for each list of the groups'
    sizes. Inequalities (2) and (3) also hold when every rival has the mean standing of its group. The certificate of
    a case gives them multipliers, and what those leave over is bounded at the corners of (1). *)
From Coq Require Import QArith Qminmax.
From KExchange Require Import Sets Rationals.
From KExchange Require Export Sharper_Picks.
Local Open Scope R_scope.

Record row := { c_one : Q; c_p : Q; c_q : Q; c_μ : Q; c_ν : Q }.
Definition at_standing a s :=
  Q2R (c_one a) + Q2R (c_p a) * p s + Q2R (c_q a) * q s + Q2R (c_μ a) * μ s + Q2R (c_ν a) * ν s.

(** Every row is raised by r, which is ρ/k, so that its own numbers are rational. *)
Definition rate r rows s := fold_right (fun a => Rmax (r + at_standing a s)) (sqrt (p s)) rows.

Lemma rate_above r rows s : sqrt (p s) <= rate r rows s /\ forall a, In a rows -> r + at_standing a s <= rate r rows s.
Proof.
  induction rows as [|a rows (root & IH)]; simpl; [split; [lra | easy]|].
  apply Rmax_case_strong; intro; (split; [lra | intros b [<- | ?%IH]; lra]).
Qed.

(** ** Rows *)

Definition plus (x y : Q) := if (Qden x =? Qden y)%positive then Qnum x + Qnum y # Qden x else (x + y)%Q.

Lemma plus_value x y : Q2R (plus x y) = Q2R x + Q2R y.
Proof.
  unfold plus. destruct (Pos.eqb_spec (Qden x) (Qden y)) as [E|]; [|apply Q2R_plus].
  unfold Q2R. simpl. rewrite plus_IZR, E. ring.
Qed.

Definition nothing := Build_row 0 0 0 0 0.
Definition add_times (t : Q) a b := let at_ (c : row -> Q) := plus (t * c a) (c b) in
  Build_row (at_ c_one) (at_ c_p) (at_ c_q) (at_ c_μ) (at_ c_ν).
Definition highest a := (c_one a + Qmax 0 (Qmax (c_q a + Qmax 0 (c_p a)) (c_ν a + Qmax 0 (c_μ a))))%Q.

Lemma nothing_value s : at_standing nothing s = 0.
Proof. unfold at_standing. simpl. lra. Qed.

Lemma add_times_value t a b s : at_standing (add_times t a b) s = Q2R t * at_standing a s + at_standing b s.
Proof. unfold at_standing. cbn [add_times c_one c_p c_q c_μ c_ν]. rewrite !plus_value, !Q2R_mult. ring. Qed.

Lemma highest_value a s : in_range s -> at_standing a s <= Q2R (highest a).
Proof.
  assert (max : forall x y, Q2R x <= Q2R (Qmax x y) /\ Q2R y <= Q2R (Qmax x y))
    by (split; apply Qle_Rle; [apply Q.le_max_l | apply Q.le_max_r]).
  intros (Hp & Hμ & room). unfold at_standing, highest. rewrite Q2R_plus.
  destruct (max 0%Q (c_p a)), (max 0%Q (c_μ a)). set (x := Qmax 0 (c_p a)) in *. set (y := Qmax 0 (c_μ a)) in *.
  destruct (max (c_q a + x)%Q (c_ν a + y)%Q). set (z := Qmax (c_q a + x) _) in *. destruct (max 0%Q z).
  set (top := Qmax 0 z) in *. rewrite ?Q2R_plus, ?RMicromega.Q2R_0 in *.
  assert (Q2R (c_p a) * p s <= Q2R x * q s) by nra. assert (Q2R (c_μ a) * μ s <= Q2R y * ν s) by nra.
  assert ((Q2R (c_q a) + Q2R x) * q s <= Q2R top * q s) by (apply Rmult_le_compat_r; lra).
  assert ((Q2R (c_ν a) + Q2R y) * ν s <= Q2R top * ν s) by (apply Rmult_le_compat_r; lra).
  assert (Q2R top * (q s + ν s) <= Q2R top * 1) by (apply Rmult_le_compat_l; lra). lra.
Qed.

(** ** Picks, as one role for each rival *)

Inductive role := Idle | Share | Second_share | Competition | Second_competition.
Scheme Equality for role.

Definition worth c := match c with
  | Idle => nothing | Share => Build_row 0 1 0 0 0 | Second_share => Build_row 0 0 1 0 0
  | Competition => Build_row 0 0 0 (-1) 0 | Second_competition => Build_row 0 0 0 0 (-1) end.
Definition played roles l := add_up (combine roles l) (fun x => at_standing (worth (fst x)) (snd x)).
Definition together := fold_right (fun c => add_times 1 (worth c)) nothing.

(** The right side of (2) or (3), if the roles spell one of them. *)
Definition limit k roles : option Q :=
  let count := count_occ role_eq_dec roles in let cost := (count Share + 2 * count Second_share)%nat in
  match count Competition, count Second_competition with
  | 0, 0 => if cost <=? k then Some 1%Q else None
  | 1, 0 => if cost <=? 1 then Some 0%Q else None
  | 0, 1 => if cost <=? 2 then Some 0%Q else None
  | _, _ => None end%nat.

Lemma by_role roles : forall l, length roles = length l -> let count := count_occ role_eq_dec roles in
  exists M N A B rest, Permutation l (M ++ N ++ A ++ B ++ rest) /\
    played roles l = add_up A p + add_up B q - add_up M μ - add_up N ν /\
    count Competition = length M /\ count Second_competition = length N /\
    count Share = length A /\ count Second_share = length B.
Proof.
  unfold played. induction roles as [|c roles IH]; intros [|s l] len; try easy.
  { exists [], [], [], [], []. simpl. repeat split; [easy | lra]. }
  destruct (IH l (eq_add_S _ _ len)) as (M & N & A & B & rest & P & E & counts).
  cbn [combine add_up fold_right fst snd].
  unfold add_up at 1 in E. rewrite E. clear E IH.
  destruct c; [exists M, N, A, B, (s :: rest) | exists M, N, (s :: A), B, rest | exists M, N, A, (s :: B), rest |
               exists (s :: M), N, A, B, rest | exists M, (s :: N), A, B, rest];
    (split; [clear counts; permutes | split; [unfold at_standing; simpl; lra | simpl; lia]]).
Qed.

Lemma within_limit k l0 l roles b : at_one_member k l0 -> Permutation l0 l -> length roles = length l ->
  limit k roles = Some b -> played roles l <= Q2R b.
Proof.
  intros (all & each) P0 (M & N & A & B & rest & P & -> & EM & EN & EA & EB)%by_role. rewrite <- P0 in P.
  unfold limit. rewrite EM, EN, EA, EB. clear EM EN EA EB. specialize (fun s => each s (A ++ B ++ rest)).
  destruct M as [|s [|]], N as [|t [|]]; try easy; cbn [length]; destruct (Nat.leb _ _) eqn:cheap; try easy;
    apply Nat.leb_le in cheap; intros [= <-]; simpl.
  - specialize (all A B rest P cheap). lra.
  - destruct (each t P) as (_ & _ & H). specialize (H A B rest (Permutation_refl _) cheap). lra.
  - destruct (each s P) as (_ & H & _). specialize (H A B rest (Permutation_refl _) cheap). lra.
Qed.

(** ** Some way to give out the roles within a group is worth at least the mean *)

Definition mean (group : list standing) a := add_up group (at_standing a) / INR (length group).

Lemma add_up_times (l : list standing) t a b :
  add_up l (at_standing (add_times t a b)) = Q2R t * add_up l (at_standing a) + add_up l (at_standing b).
Proof. induction l; cbn [add_up fold_right]; unfold add_up in *; rewrite ?add_times_value; lra. Qed.

Lemma above_mean roles : forall group, length roles = length group ->
  exists l, Permutation group l /\ mean group (together roles) <= played roles l.
Proof.
  induction roles as [|c roles IH]; intros group len.
  { destruct group; [|easy]. exists []. split; [easy|]. unfold mean, played. simpl. lra. }
  set (m := INR (length roles)). set (t := at_standing (worth c)). set (u := at_standing (together roles)).
  destruct (greatest_first (fun s => m * t s - u s) group) as (x & rest & P & top%add_up_le); [now intros ->|].
  pose proof (Permutation_length P) as size. rewrite size in len. injection len as len.
  destruct (IH rest len) as (l & P' & H). exists (x :: l). split; [now rewrite P, P'|].
  change (played (c :: roles) (x :: l)) with (t x + played roles l). unfold mean in *.
  change (together (c :: roles)) with (add_times 1 (worth c) (together roles)).
  rewrite add_up_times, !(add_up_permutation _ _ _ P), size, RMicromega.Q2R_1. fold t u in H |- *.
  change (add_up (x :: rest) ?g) with (g x + add_up rest g). cbn [length]. rewrite S_INR.
  replace (add_up rest (fun s => m * t s - u s)) with (m * add_up rest t - add_up rest u) in top
    by (clearbody m t u; clear; induction rest; simpl; lra).
  rewrite add_up_const in top. rewrite <- len in *. fold m in top, H |- *. destruct roles as [|d roles].
  - destruct rest; [|easy]. unfold m, u, played. simpl. rewrite nothing_value. lra.
  - assert (pos : 0 < m) by (apply lt_0_INR; simpl; lia). clearbody m t u.
    assert (E : add_up rest u = add_up rest u / m * m) by (field; lra). set (U := add_up rest u / m) in *.
    rewrite E in top |- *.
    assert (add_up rest t - U <= m * t x - u x) by (apply (Rmult_le_reg_l m); lra).
    apply (Rmult_le_reg_r (m + 1)); [lra|]. unfold Rdiv. rewrite Rmult_assoc, Rinv_l by lra. clear top E. nra.
Qed.

Fixpoint averaged groups roles := match groups with
  | [] => 0
  | group :: later =>
    mean group (together (firstn (length group) roles)) + averaged later (skipn (length group) roles) end.

Lemma above_averaged groups : forall roles, length roles = length (concat groups) ->
  exists l, Permutation (concat groups) l /\ averaged groups roles <= played roles l.
Proof.
  induction groups as [|group later IH]; intros roles len.
  { destruct roles; [|easy]. exists []. split; [easy | apply Rle_refl]. }
  cbn [concat averaged] in *. rewrite app_length in len.
  assert (size : length (firstn (length group) roles) = length group) by (rewrite firstn_length; lia).
  destruct (above_mean _ group size) as (l & P & H), (IH (skipn (length group) roles)) as (m & P' & H');
    [rewrite skipn_length; lia|].
  exists (l ++ m). split; [now apply Permutation_app|]. eapply Rle_trans; [apply Rplus_le_compat; eassumption|].
  rewrite <- (firstn_skipn (length group) roles) at 3. rewrite (Permutation_length P) in size at 2. revert size.
  generalize (firstn (length group) roles) (skipn (length group) roles). clear. unfold played. intros first. revert l.
  induction first as [|c first IH]; intros [|s l] rest size; try easy; [simpl; lra|].
  specialize (IH l rest (eq_add_S _ _ size)). simpl. lra.
Qed.

(** ** The checker *)

Definition facts := list (Q * list role).

Fixpoint excess (rows : list row) sizes (used : facts) : Q := match rows, sizes with
  | a :: rows, size :: sizes =>
      let taken := fold_right (fun x => add_times (fst x) (together (firstn size (snd x)))) nothing used in
      let count := inject_Z (Z.of_nat size) in
      count * highest (add_times (- / count) taken a) +
      excess rows sizes (map (fun x => (fst x, skipn size (snd x))) used)
  | _, _ => 0 end%Q.

Definition paid rows (groups : list (list standing)) :=
  add_up (combine rows groups) (fun x => add_up (snd x) (at_standing (fst x))).

Lemma excess_value rows : forall groups used, length rows = length groups ->
  (forall s, In s (concat groups) -> in_range s) ->
  paid rows groups <= Q2R (excess rows (map (@length _) groups) used) +
    add_up used (fun x => Q2R (fst x) * averaged groups (snd x)).
Proof.
  induction rows as [|a rows IH]; intros [|group later] used len range; try easy.
  { unfold paid. simpl. induction used; simpl; lra. }
  specialize (IH later (map (fun x => (fst x, skipn (length group) (snd x))) used) (eq_add_S _ _ len)
    (fun s H => range s (in_or_app _ _ _ (or_intror H)))).
  cbn [excess map]. set (taken := fold_right _ nothing used). set (left := add_times _ taken a).
  rewrite add_up_map in IH. cbn [fst snd] in IH. rewrite Q2R_plus, Q2R_mult, Q2R_integer, <- INR_IZR_INZ.
  change (paid (a :: rows) (group :: later)) with (add_up group (at_standing a) + paid rows later).
  replace (add_up used (fun x => Q2R (fst x) * averaged (group :: later) (snd x)))
    with (mean group taken + add_up used (fun x => Q2R (fst x) * averaged later (skipn (length group) (snd x)))).
  - pose proof (add_up_le group _ _ (fun s H => highest_value left s (range s (in_or_app _ _ _ (or_introl H))))) as H.
    rewrite add_up_const in H. change (fun s => at_standing left s) with (at_standing left) in H. unfold left at 1 in H.
    rewrite add_up_times, Q2R_opp, <- (Qeq_eqR _ _ (Qmult_1_l (/ _))) in H. change (1 * / ?x)%Q with (1 / x)%Q in H.
    rewrite Q2R_quotient, Q2R_integer, <- INR_IZR_INZ, RMicromega.Q2R_1 in H. unfold mean. lra.
  - unfold taken. clear. cbn [averaged]. unfold mean. induction used as [|x used IH]; cbn [fold_right].
    + replace (add_up group _) with 0 by (induction group; simpl; rewrite ?nothing_value; lra). simpl. lra.
    + rewrite add_up_times. change (add_up (x :: used) ?g) with (g x + add_up used g). cbv beta. lra.
Qed.

(** The slope of the root's tangent in hundredths, the unit of the multipliers, and each multiplier with its pick. A
    pick has one decimal digit for each rival, which is the place of its role in the list of roles. *)
Record case := C { slope : positive; unit : positive; multiples : list (Z * Z) }.

Fixpoint roles_of k (digits : Z) later := match k with
  | 0%nat => later
  | S k => let c := nth (Z.to_nat (digits mod 10)) [Idle; Share; Second_share; Competition; Second_competition] Idle in
           roles_of k (digits / 10) (c :: later) end.

Definition tangent (r0 : Q) slope := Build_row ((25 # slope) - r0) (Zpos slope # 100) 0 0 0.

Fixpoint limits k (used : facts) : option Q := match used with
  | [] => Some 0%Q
  | (t, roles) :: later => match Qle_bool 0 t && (length roles =? k)%nat, limit k roles, limits k later with
      | true, Some b, Some rest => Some (plus (t * b) rest) | _, _, _ => None end end.

Definition proves k r0 rows sizes c :=
  let used := map (fun x => (fst x # unit c, roles_of k (snd x) [])) (multiples c) in
  match limits k used with
  | Some b => Qle_bool (excess (rows ++ [tangent r0 (slope c)]) sizes used + b) 0
  | None => false end.

Fixpoint splits (parts k : nat) : list (list nat) := match parts with
  | 0%nat => if (k =? 0)%nat then [[]] else []
  | S parts => flat_map (fun size => map (cons size) (splits parts (k - size))) (seq 0 (S k)) end.

Fixpoint each_proved (test : list nat -> case -> bool) all cases := match all, cases with
  | [], _ => true
  | sizes :: all, c :: cases => test sizes c && each_proved test all cases
  | _, [] => false end.

Definition member_checked k r0 rows := each_proved (proves k r0 rows) (splits (S (length rows)) k).

Lemma limits_value k l groups used : at_one_member k l -> Permutation l (concat groups) -> length l = k ->
  forall b, limits k used = Some b -> add_up used (fun x => Q2R (fst x) * averaged groups (snd x)) <= Q2R b.
Proof.
  intros member P len. induction used as [|(t, roles) used IH]; cbn [limits]; [intros b [= <-]; simpl; lra|].
  destruct (Q2R_at_most 0 t) as [pos|], (Nat.eqb_spec (length roles) k) as [size|], (limit k roles) as [b|] eqn:E,
    (limits k used) as [rest|]; try easy. intros ? [= <-]. specialize (IH rest eq_refl).
  destruct (above_averaged groups roles) as (l' & P' & H); [now rewrite <- P, size|]. rewrite <- P in P'.
  apply (within_limit k l l') in E; try easy; [|now rewrite <- P', size].
  rewrite plus_value, Q2R_mult. rewrite RMicromega.Q2R_0 in pos. simpl. nra.
Qed.

Lemma in_splits (groups : list (list standing)) :
  In (map (@length _) groups) (splits (length groups) (length (concat groups))).
Proof.
  induction groups as [|group later IH]; [now left|]. cbn [map length concat splits]. rewrite app_length.
  apply in_flat_map. exists (length group). split; [apply in_seq; lia|]. apply in_map.
  now rewrite Nat.add_comm, Nat.add_sub.
Qed.

Lemma grouped r rows : forall l, exists groups, length groups = S (length rows) /\ Permutation l (concat groups) /\
  forall last, (forall s, In s l -> sqrt (p s) <= r + at_standing last s) ->
    add_up l (rate r rows) <= INR (length l) * r + paid (rows ++ [last]) groups.
Proof.
  unfold paid. induction rows as [|a rows IH]; intros l.
  { exists [l]. split; [easy|]. split; [simpl; now rewrite app_nil_r|]. intros last H.
    eapply Rle_trans; [apply add_up_le, H|].
    clear. simpl. induction l; cbn [length]; rewrite ?S_INR; simpl; lra. }
  assert (exists group rest, Permutation l (group ++ rest) /\
    add_up l (rate r (a :: rows)) = INR (length group) * r + add_up group (at_standing a) + add_up rest (rate r rows))
    as (group & rest & P & ->).
  { clear. induction l as [|s l (group & rest & P & E)]; [exists [], []; split; [easy | simpl; lra]|].
    change (add_up (s :: l) ?g) with (g s + add_up l g). rewrite E. cbn [rate fold_right]. fold (rate r rows s).
    apply Rmax_case; [exists (s :: group), rest | exists group, (s :: rest)];
      (split; [permutes | cbn [length]; rewrite ?S_INR; simpl; lra]). }
  destruct (IH rest) as (groups & len & P' & H). exists (group :: groups). split; [simpl; lia|].
  split; [simpl; now rewrite <- P'|]. intros last above. rewrite (Permutation_length P), app_length, plus_INR.
  specialize (H last ltac:(intros; apply above; rewrite P; auto using in_or_app)). simpl. lra.
Qed.

Lemma member_checked_spec k r0 r rows cases : Q2R r0 <= r -> member_checked k r0 rows cases = true ->
  lemma_D k (rate r rows) (INR k * r).
Proof.
  intros low checked l len member. destruct (grouped r rows l) as (groups & parts & P & H).
  pose proof (in_splits groups) as listed. rewrite parts, <- P, len in listed.
  assert (exists c, proves k r0 rows (map (@length _) groups) c = true) as (c & proof).
  { revert cases checked. unfold member_checked. induction (splits _ k) as [|sizes all IH]; intros [|c cases]; try easy.
    intros (? & ?)%andb_prop. destruct listed as [<- | ?]; eauto. }
  unfold proves in proof. set (used := map _ (multiples c)) in *. destruct (limits k used) as [b|] eqn:E; [|easy].
  apply (limits_value k l groups) in E; try easy. apply Qle_bool_imp_le, Qle_Rle in proof.
  rewrite Q2R_plus, RMicromega.Q2R_0 in proof.
  pose proof (fun s => member_in_range k l s member) as range.
  pose proof (excess_value (rows ++ [tangent r0 (slope c)]) groups used ltac:(rewrite app_length; simpl; lia)
    ltac:(intros s; rewrite <- P; apply range)).
  eapply Rle_trans; [apply (H (tangent r0 (slope c))) | rewrite len; lra]. clear - low range.
  intros s ((pos & _) & _)%range. unfold at_standing. cbn [tangent c_one c_p c_q c_μ c_ν].
  rewrite Q2R_minus, RMicromega.Q2R_0.
  unfold Q2R at 1 3. cbn [Qnum Qden]. assert (0 < IZR (Zpos (slope c))) by now apply IZR_lt.
  set (t := IZR (Zpos (slope c))) in *.
  assert (square : 0 <= (t * sqrt (p s) - 50) ^ 2 * / t)
    by (apply Rmult_le_pos; [apply pow2_ge_0 | now apply Rlt_le, Rinv_0_lt_compat]).
  replace (_ * / t) with (t * sqrt (p s) ^ 2 - 100 * sqrt (p s) + 2500 * / t) in square by (field; lra).
  rewrite pow2_sqrt in square by easy. lra.
Qed.
