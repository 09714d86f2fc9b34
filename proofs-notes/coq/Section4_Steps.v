(** Lemma 4.5 and Theorem 4.6: each step raises the potential, so there are few steps. *)
From KExchange Require Import Sets Section3_Weights.

Section Steps.
Context {G : Ground} (k : nat) (indep : set -> Prop) (f : set -> R) (α : R).
Hypotheses (Hf : monotone_submodular f) (α_nonneg : 0 <= α).

Lemma lemma_4_5 order S A B γ : is_order order -> k_replacement k indep S A B ->
  w2_added f α order S A B >= w2_removed f α order S B + γ ->
  potential f α (to_end A order) ((S ∖ B) ∪ A) >= potential f α order S + γ.
Proof.
  intros ordered (sub & apart & _). unfold potential, w2_removed, w2_added.
  rewrite sum_union, (sum_split B S) by (apply set_ext; intro e; specialize (apart e); sets).
  replace (S ∩ B) with B by sets. set (new := weight f α (to_end A order) ∅ (S ∖ B ∪ A)).
  assert (sum (S ∖ B) (fun e => weight f α order ∅ S e ^ 2) <= sum (S ∖ B) (fun e => new e ^ 2)).
  { apply sum_le. intros e He. apply weight_antitone; try easy. rewrite before_to_end by easy.
    destruct (A e) eqn:E; [now apply apart in E | sets]. }
  assert (sum A (fun e => weight f α order (S ∖ B) A e ^ 2) <= sum A (fun e => new e ^ 2)).
  { apply sum_le. intros e He. apply weight_antitone; try easy. rewrite before_to_end, He by easy. sets. }
  lra.
Qed.

Lemma step_raises order S A B : is_order order -> improves k indep f α order S A B ->
  potential f α order S < potential f α (to_end A order) ((S ∖ B) ∪ A).
Proof.
  intros ordered (replacement & better).
  apply (lemma_4_5 order S A B (w2_added f α order S A B - w2_removed f α order S B) ordered) in replacement; lra.
Qed.

Lemma squares_multiple X (t : element -> R) : α <> 0 -> exists z, sum X (fun e => round α (t e) ^ 2) = IZR z * α ^ 2.
Proof.
  intros H. unfold sum, round. destruct Req_EM_T; [easy|].
  induction (filter X elements) as [|e l (z & IH)]; cbn [map fold_right]; [exists 0%Z; lra|].
  exists (Int_part (t e / α) * Int_part (t e / α) + z)%Z. rewrite IH, plus_IZR, mult_IZR. ring.
Qed.

Lemma step_margin order S A B : w2_added f α order S A B > w2_removed f α order S B ->
  w2_added f α order S A B >= w2_removed f α order S B + α ^ 2.
Proof.
  destruct (Req_dec α 0) as [-> | H]; [lra|]. unfold w2_added, w2_removed, weight.
  edestruct (squares_multiple A) as (a & ->); [easy|]. edestruct (squares_multiple B) as (b & ->); [easy|].
  intros better. pose proof (pow2_ge_0 α). assert (lt : IZR b < IZR a) by nra.
  apply lt_IZR, Zlt_le_succ, IZR_le in lt. rewrite succ_IZR in lt. nra.
Qed.

Lemma steps_keep trace order S order' S' : steps k indep f α trace order S order' S' -> is_order order -> indep S ->
  is_order order' /\ indep S' /\ potential f α order S + INR (length trace) * α ^ 2 <= potential f α order' S'.
Proof.
  induction 1 as [|later order S A B order' S' (replacement & better%step_margin) _ IH]; intros ordered HS.
  - repeat split; try easy. simpl. lra.
  - destruct IH as (? & ? & ?); [now apply to_end_is_order | apply replacement|]. repeat split; try easy.
    apply lemma_4_5 in better; try easy. cbn [length]. rewrite S_INR. lra.
Qed.

(** Even without rounding the search ends, since the potential takes finitely many values. *)
Fixpoint short_lists j : list (list element) :=
  match j with 0%nat => [[]] | S i => [] :: flat_map (fun e => map (cons e) (short_lists i)) elements end.

Lemma in_short_lists j : forall l, (length l <= j)%nat -> In l (short_lists j).
Proof.
  induction j as [|j IH]; intros [|e l] H; simpl in *; auto; [lia | right].
  apply in_flat_map. exists e. split; [apply elements_all | apply in_map, IH; lia].
Qed.

Lemma finitely_many_potentials : exists values, forall order S, is_order order -> In (potential f α order S) values.
Proof.
  exists (map (fun p => potential f α (fst p) (of_list (snd p))) (list_prod (short_lists n) (short_lists n))).
  intros order S H%Permutation_length. apply in_map_iff. exists (order, filter S elements). simpl.
  rewrite of_list_members.
  split; [easy|]. apply in_prod; apply in_short_lists; [now rewrite H | apply size_le_n].
Qed.

Lemma search_ends : exists limit, forall trace order S order' S',
  is_order order -> steps k indep f α trace order S order' S' -> (length trace < limit)%nat.
Proof.
  destruct finitely_many_potentials as (values & complete). exists (1 + length values)%nat.
  intros trace order S order' S' ordered run.
  enough (exists l, length l = length trace /\ NoDup l /\ incl l values /\
            forall v, In v l -> potential f α order S <= v)
    as (l & <- & once & sub & _) by (pose proof (NoDup_incl_length once sub); lia).
  induction run as [|later order S A B order' S' rise _ IH]; [exists []; repeat split; (apply NoDup_nil || easy)|].
  apply step_raises in rise; [|easy].
  cbn [length]. destruct IH as (l & <- & once & sub & above); [now apply to_end_is_order|].
  exists (potential f α order S :: l).
  repeat split; [constructor; [intros ?%above; lra | easy] | auto using incl_cons | intros v [<- | ?%above]; lra].
Qed.

Variable S0 : set.
Hypotheses (closed : hereditary indep) (start : is_start indep f S0).

(** The weight of the starting element, which no other weight exceeds (G8). *)
Let u := round α (f S0 - f ∅).

Lemma start_weight_range : 0 <= u <= f S0.
Proof.
  assert (f ∅ <= f S0) by now apply Hf. pose proof (proj1 Hf ∅). pose proof (round_close α α_nonneg (f S0 - f ∅)).
  split; [apply round_nonneg | unfold u]; lra.
Qed.

Lemma start_potential order : potential f α order S0 = u ^ 2.
Proof.
  unfold potential, w2_removed, u. destruct start as [(e & -> & _) | (-> & _)].
  - rewrite sum_single. unfold weight. replace (∅ ∪ single e ∩ before order e) with ∅; [easy|].
    enough (before order e e = false) by sets. induction order as [|a l IH]; simpl; [|destruct (same_spec a e)]; sets.
  - rewrite sum_empty. pose proof (round_close α α_nonneg (f ∅ - f ∅)).
    pose proof (round_nonneg α α_nonneg (f ∅ - f ∅)).
    replace (round α _) with 0; lra.
Qed.

Lemma potential_ceiling order S : indep S -> potential f α order S <= INR n * u ^ 2.
Proof.
  intros HS. apply Rle_trans with (INR (size S) * u ^ 2);
    [|apply Rmult_le_compat_r; [apply pow2_ge_0 | apply le_INR, size_le_n]].
  rewrite <- sum_const. apply sum_le. intros e He. apply pow_incr. split; [now apply weight_nonneg|].
  apply round_monotone; [easy|]. apply Rle_trans with (gain f ∅ e); [now apply gain_antitone|].
  apply Rplus_le_compat_r, (start_best indep f S0 e start), (proj2 closed _ S); [sets | easy].
Qed.

Lemma climb trace order S1 order' S : is_order order -> indep S1 -> steps k indep f α trace order S1 order' S ->
  potential f α order S1 + INR (length trace) * α ^ 2 <= potential f α order' S <= INR n * potential f α order S0.
Proof.
  intros ordered HS1 run. destruct (steps_keep _ _ _ _ _ run ordered HS1) as (_ & HS & rise).
  rewrite start_potential. auto using potential_ceiling.
Qed.

Lemma few_steps trace order order' S : is_order order -> steps k indep f α trace order S0 order' S ->
  trace = [] \/ (1 < INR n /\ 0 < f S0 /\ INR (length trace) * α ^ 2 <= (INR n - 1) * f S0 ^ 2).
Proof.
  intros ordered run. pose proof start_weight_range as range.
  destruct (steps_keep _ _ _ _ _ run ordered)
    as (_ & top%(potential_ceiling order') & rise); [now apply (start_independent _ f)|].
  inversion run as [|later ? ? A B ? ? first _]; subst; [now left | right].
  pose proof (step_raises _ _ _ _ ordered first) as strict. rewrite start_potential in *.
  destruct first as ((_ & _ & _ & _ & next%(potential_ceiling (to_end A order))) & _).
  assert (0 < u) by (destruct range as ([|<-] & _); lra). assert (0 < u ^ 2 <= f S0 ^ 2) by nra.
  assert (1 < INR n) by nra. repeat split; [easy | lra | nra].
Qed.
End Steps.

Lemma theorem_4_6 {G : Ground} k indep f ε S0 order trace order' S :
  hereditary indep -> monotone_submodular f -> 0 < ε -> is_start indep f S0 -> is_order order ->
  steps k indep f (alpha k f ε S0) trace order S0 order' S ->
  INR (length trace) <= (INR n - 1) * INR n ^ 2 * (1 + (INR k + 3) / (2 * ε)) ^ 2.
Proof.
  intros closed Hf Hε start ordered run. pose proof (pos_INR k).
  apply few_steps in run as [-> | (many & valuable & bound)]; try easy; [| |apply alpha_bounds; [lra | apply Hf]].
  - apply Rmult_le_pos; [|apply pow2_ge_0]. destruct n as [|j]; [simpl; lra|]. rewrite S_INR. pose proof (pos_INR j).
    nra.
  - set (α := alpha k f ε S0) in *.
    assert (E : f S0 = INR n * (1 + (INR k + 3) / (2 * ε)) * α)
      by (unfold α, alpha, delta; destruct Req_EM_T; [lra | field; lra]).
    rewrite E in *. assert (α <> 0) by (intros Z; rewrite Z in *; lra). apply (Rmult_le_reg_r (α ^ 2)); [nra | lra].
Qed.

Lemma theorem_4_6_potential {G : Ground} k indep f α S0 S1 order trace order' S :
  hereditary indep -> monotone_submodular f -> 0 <= α -> is_start indep f S0 -> indep S1 -> is_order order ->
  steps k indep f α trace order S1 order' S ->
  potential f α order S1 + INR (length trace) * α ^ 2 <= potential f α order' S <= INR n * potential f α order S0.
Proof. intros. eapply climb; eassumption. Qed.

Lemma theorem_4_6_any_start {G : Ground} k indep f ε S0 S1 order trace order' S :
  hereditary indep -> monotone_submodular f -> 0 < ε -> is_start indep f S0 -> indep S1 -> is_order order ->
  steps k indep f (alpha k f ε S0) trace order S1 order' S ->
  INR (length trace) <= INR n ^ 3 * (1 + (INR k + 3) / (2 * ε)) ^ 2.
Proof.
  intros closed Hf Hε start HS1 ordered run. pose proof (pos_INR k). pose proof (pos_INR n).
  assert (Hα : 0 <= alpha k f ε S0) by (apply alpha_bounds; [lra | apply Hf]). set (α := alpha k f ε S0) in *.
  assert (0 <= potential f α order S1) by (apply sum_nonneg; intros; apply pow2_ge_0).
  destruct (climb k indep f α Hf Hα S0 closed start _ _ _ _ _ ordered HS1 run) as (rise & top).
  rewrite (start_potential indep f α Hα S0 start) in top.
  pose proof (start_weight_range f α Hf Hα S0) as range.
  inversion run as [|later ? ? A B ? ? first _]; subst; [apply Rmult_le_pos; [now apply pow_le | apply pow2_ge_0]|].
  pose proof (step_raises k indep f α Hf Hα _ _ _ _ ordered first) as strict.
  destruct first as ((_ & _ & _ & _ & next%(potential_ceiling indep f α Hf Hα S0 closed start (to_end A order))) & _).
  set (u := round α _) in *. assert (0 < INR n * u ^ 2) as positive by lra.
  assert (0 < INR n /\ 0 < u) as (? & ?)
    by (destruct (pos_INR n) as [? | E], (proj1 range) as [? | E']; rewrite <- ?E, <- ?E' in positive; lra).
  assert (E : f S0 = INR n * (1 + (INR k + 3) / (2 * ε)) * α)
    by (unfold α, alpha, delta; destruct Req_EM_T; [lra | field; lra]).
  assert (rounds : α <> 0) by (intros Z; rewrite Z in E; lra). apply (Rmult_le_reg_r (α ^ 2)); [clear - rounds; nra|].
  assert (most : INR n * u ^ 2 <= INR n * f S0 ^ 2) by (apply Rmult_le_compat_l, pow_incr; easy). rewrite E in most.
  lra.
Qed.
