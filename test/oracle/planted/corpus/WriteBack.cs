using System.Collections.Generic;

class WriteBack
{
    struct Score { public int Points; }

    readonly Dictionary<string, Score> scores = new() { ["red"] = default };

    public int Run()
    {
        if (scores.TryGetValue("red", out var score))
        {
            score.Points++;
            scores["red"] = score;
        }
        return scores["red"].Points;
    }
}
